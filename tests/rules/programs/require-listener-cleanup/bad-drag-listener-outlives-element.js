export class Splitter extends HTMLElement {
  move = (event) => { this.style.left = `${event.clientX}px`; };
  grab = () => {
    window.addEventListener("pointermove", this.move); // expect
  };
  connectedCallback() { this.addEventListener("pointerdown", this.grab); }
  disconnectedCallback() { this.removeEventListener("pointerdown", this.grab); }
}
