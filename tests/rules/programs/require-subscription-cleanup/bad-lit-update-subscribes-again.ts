declare class LitElement extends HTMLElement { connectedCallback(): void; disconnectedCallback(): void; requestUpdate(): void }

export class AlertDot extends LitElement {
  feed!: { subscribe(run: () => void): () => void };
  private unsubscribe?: () => void;
  updated(changed: Map<string, unknown>): void {
    if (!changed.has("feed")) return;
    this.unsubscribe = this.feed.subscribe(() => this.requestUpdate()); // expect
  }
  disconnectedCallback(): void {
    super.disconnectedCallback();
    this.unsubscribe?.();
  }
}
