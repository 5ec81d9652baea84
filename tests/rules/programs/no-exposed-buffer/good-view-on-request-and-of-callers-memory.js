export class Spool {
  #bytes = new Uint8Array(64);
  put(at, byte) {
    this.#bytes[at] = byte;
  }
  contents({ copy = true } = {}) {
    if (!copy) return this.#bytes.subarray(0);
    return this.#bytes.slice();
  }
}

export class Cursor {
  #view;
  constructor(memory) {
    this.#view = new DataView(memory);
  }
  first() {
    return this.#view.getUint8(0);
  }
  get buffer() {
    return this.#view.buffer;
  }
}
