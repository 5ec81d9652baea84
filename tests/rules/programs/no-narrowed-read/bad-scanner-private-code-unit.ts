interface Chars {
  /** A UTF-16 code unit, or -1 at the end. */
  readChar(): number;
}
export class Scanner {
  #unit = 0;
  constructor(private readonly chars: Chars) {}
  advance(): void {
    this.#unit = this.chars.readChar() & 0xffff; // expect
  }
  get finished(): boolean {
    return this.#unit < 0; // or-here
  }
}
