export class CommandPalette extends HTMLElement {
  private readonly shortcut = (event: KeyboardEvent) => {
    if (event.metaKey && event.key === "k") this.toggleAttribute("open");
  };

  connectedCallback() {
    document.addEventListener("keydown", this.shortcut); // or-here
  }

  disconnectedCallback() { // or-here
    window.removeEventListener("keydown", this.shortcut); // expect
  }
}
