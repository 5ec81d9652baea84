export class ScrollMeter extends HTMLElement {
  #connection?: AbortController;

  connectedCallback() {
    this.#connection = new AbortController();
    const { signal } = this.#connection;
    window.addEventListener("scroll", () => {
      this.textContent = String(window.scrollY);
    }, { passive: true, signal });
  }

  disconnectedCallback() {
    this.#connection?.abort();
  }
}
