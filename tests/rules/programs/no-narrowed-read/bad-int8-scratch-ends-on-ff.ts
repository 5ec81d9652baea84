export class Unpacker {
  readonly #cell = new Int8Array(1);

  constructor(private readonly input: { read(): number }) {}

  copyTo(emit: (signed: number) => void): void {
    while (true) {
      this.#cell[0] = this.input.read(); // expect
      if (this.#cell[0] === -1) return; // or-here
      emit(this.#cell[0]);
    }
  }
}
