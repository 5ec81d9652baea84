export class RouteLink extends HTMLElement {
  private highlight = () => {
    this.toggleAttribute("active", location.pathname === this.dataset.path);
  };

  connectedCallback() {
    window.addEventListener("hashchange", this.highlight);
    window.addEventListener("popstate", this.highlight); // expect
  }

  disconnectedCallback() { // or-here
    window.removeEventListener("hashchange", this.highlight);
  }
}
