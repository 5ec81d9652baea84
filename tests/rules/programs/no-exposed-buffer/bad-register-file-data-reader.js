export class Cpu {
  #registers = new Uint8Array(16);
  step(register, value) {
    this.#registers[register] += value;
  }
  snapshot() { // or-here
    return new DataView(this.#registers.buffer); // expect
  }
}
