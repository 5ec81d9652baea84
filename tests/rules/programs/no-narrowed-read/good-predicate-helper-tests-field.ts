export class WordScanner {
  #ahead: number;

  constructor(private readonly reader: { read(): number }) {
    this.#ahead = reader.read();
  }

  #exhausted(): boolean {
    return this.#ahead < 0;
  }

  take(): string | undefined {
    if (this.#exhausted()) return undefined;
    const letter = String.fromCharCode(this.#ahead);
    this.#ahead = this.reader.read();
    return letter;
  }
}
