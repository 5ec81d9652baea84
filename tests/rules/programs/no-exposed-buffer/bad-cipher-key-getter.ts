export class XorCipher {
  readonly #key = crypto.getRandomValues(new Uint8Array(32));
  get key(): Uint8Array { // or-here
    return this.#key; // expect
  }
  apply(data: Uint8Array): Uint8Array {
    return data.map((byte, i) => byte ^ this.#key[i % 32]);
  }
}
