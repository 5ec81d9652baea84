customElements.define(
  "route-outlet",
  class extends HTMLElement {
    #clock;

    connectedCallback() {
      this.addEventListener("click", () => this.focus());
      window.addEventListener("popstate", () => (this.dataset.path = location.pathname)); // expect
      this.#clock = setInterval(() => (this.dataset.now = Date.now()), 1000);
    }

    disconnectedCallback() { // or-here
      clearInterval(this.#clock);
    }
  },
);
