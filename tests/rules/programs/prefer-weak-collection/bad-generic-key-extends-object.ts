export class Identities<T extends object> {
  readonly #ids = new Map<T, number>(); // expect
  #next = 1;

  idOf(value: T): number {
    if (!this.#ids.has(value)) this.#ids.set(value, this.#next++);
    return this.#ids.get(value)!;
  }
}
