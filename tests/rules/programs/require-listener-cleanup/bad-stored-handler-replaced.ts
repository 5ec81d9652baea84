export class Shortcut {
  private handler = (_event: KeyboardEvent): void => {};
  assign(key: string, run: () => void): void {
    this.handler = (event) => { if (event.key === key) run(); }; // or-here
    document.addEventListener("keydown", this.handler); // expect
  }
  dispose(): void { document.removeEventListener("keydown", this.handler); }
}
