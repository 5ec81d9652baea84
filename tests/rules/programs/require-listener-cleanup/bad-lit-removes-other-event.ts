declare class LitElement extends HTMLElement { connectedCallback(): void; disconnectedCallback(): void; requestUpdate(): void }

export class RouteLink extends LitElement {
  private readonly sync = () => this.requestUpdate();
  connectedCallback(): void {
    super.connectedCallback();
    window.addEventListener("popstate", this.sync); // expect
  }
  disconnectedCallback(): void {
    super.disconnectedCallback();
    window.removeEventListener("hashchange", this.sync); // or-here
  }
}
