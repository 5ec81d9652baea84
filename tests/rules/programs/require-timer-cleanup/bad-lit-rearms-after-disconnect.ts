declare class LitElement extends HTMLElement { connectedCallback(): void; disconnectedCallback(): void; requestUpdate(): void }

export class RelativeTime extends LitElement {
  connectedCallback(): void {
    super.connectedCallback();
    this.refresh();
  }
  private refresh(): void {
    this.requestUpdate();
    setTimeout(() => this.refresh(), 60_000); // expect
  }
}
