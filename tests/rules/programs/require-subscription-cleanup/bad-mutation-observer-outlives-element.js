export class ThemeBadge extends HTMLElement {
  connectedCallback() {
    this.watcher = new MutationObserver(() => this.toggleAttribute("stale", true)); // or-here
    this.watcher.observe(document.documentElement, { attributes: true }); // expect
  }
  disconnectedCallback() {
    this.watcher = null; // or-here
  }
}
