const REMOVED: unique symbol = Symbol("removed");

export class Slab<T> {
  #cells: (T | typeof REMOVED)[] = [];

  add(value: T): number {
    return this.#cells.push(value) - 1;
  }

  remove(index: number): void {
    this.#cells[index] = REMOVED;
  }

  has(index: number): boolean {
    return index < this.#cells.length && this.#cells[index] !== REMOVED;
  }
}
