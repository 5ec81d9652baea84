export class StickyHeader extends HTMLElement {
  connectedCallback() {
    window.addEventListener("scroll", this.update.bind(this)); // or-here
  }

  disconnectedCallback() {
    window.removeEventListener("scroll", this.update.bind(this)); // expect
  }

  update() {
    this.classList.toggle("stuck", window.scrollY > 80);
  }
}
