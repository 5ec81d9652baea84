const dialogs: HTMLElement[] = [];

export class ModalBox extends HTMLElement {
  connectedCallback(): void {
    this.style.zIndex = String(dialogs.length);
    dialogs.push(this); // expect
  }
  disconnectedCallback(): void {
    dialogs.slice(dialogs.indexOf(this), 1); // or-here
  }
}
