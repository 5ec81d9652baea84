export class Meter {
  readonly #levels = new Float32Array(128);
  #count = 0;
  record(level: number): void { this.#levels[this.#count++ % 128] = level; }
  history(): { count: number; levels: Float32Array } {
    return { count: this.#count, levels: this.#levels.slice(0, this.#count) };
  }
}
