export class PrintHook {
  printed = 0;
  #handler?: () => void;

  get #onPrint(): () => void {
    return (this.#handler ??= () => void this.printed++);
  }

  constructor() {
    window.addEventListener("afterprint", this.#onPrint);
  }

  dispose() {
    window.removeEventListener("afterprint", this.#onPrint);
  }
}
