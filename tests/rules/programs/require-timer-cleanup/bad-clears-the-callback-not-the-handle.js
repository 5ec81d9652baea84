export class Countdown extends HTMLElement {
  tick = () => { this.textContent = new Date().toLocaleTimeString(); };
  connectedCallback() {
    setInterval(this.tick, 1000); // expect
  }
  disconnectedCallback() {
    clearInterval(this.tick); // or-here
  }
}
