export class EscapeLayer {
  readonly #onKey = (event: KeyboardEvent) => {
    if (event.key === "Escape") this.dismiss();
  };

  constructor(private readonly dismiss: () => void) {
    document.addEventListener("keydown", this.#onKey); // or-here
  }

  destroy() { // or-here
    window.removeEventListener("keydown", this.#onKey); // expect
  }
}
