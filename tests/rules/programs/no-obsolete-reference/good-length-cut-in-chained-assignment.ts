export class Patches<T extends object> {
  #list: T[] = [];
  #size = 0;

  add(patch: T): void {
    this.#list[this.#size++] = patch;
  }

  pop(): T | undefined {
    if (this.#size === 0) return undefined;
    const last = this.#list[this.#size - 1];
    this.#list.length = --this.#size;
    return last;
  }

  clear(): void {
    this.#size = this.#list.length = 0;
  }
}
