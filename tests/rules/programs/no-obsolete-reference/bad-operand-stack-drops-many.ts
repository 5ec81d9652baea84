type Value = { kind: "list"; items: Value[] } | { kind: "blob"; bytes: Uint8Array };

export class Operands {
  #stack: Value[] = [];
  #sp = 0;

  push(value: Value): void {
    this.#stack[this.#sp++] = value;
  }

  popMany(count: number): Value[] { // or-here
    const values = this.#stack.slice(this.#sp - count, this.#sp); // or-here
    this.#sp -= count; // expect
    return values;
  }
}
