declare class Popover { constructor(anchor: Element); show(): void; destroy(): void }

export class HelpIcon extends HTMLElement {
  private bubble?: Popover;
  private readonly reveal = () => {
    this.bubble ??= new Popover(this); // expect
    this.bubble.show();
  };
  connectedCallback(): void { this.addEventListener("click", this.reveal); }
  disconnectedCallback(): void { this.removeEventListener("click", this.reveal); }
}
