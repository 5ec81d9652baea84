export class Entities<T> {
  #slots: (T | null)[] = [];
  #vacant: number[] = [];
  create(entity: T): number {
    const id = this.#vacant.pop() ?? this.#slots.length;
    this.#slots[id] = entity;
    return id;
  }
  remove(id: number): void {
    if (this.#slots[id] == null) return;
    this.#slots[id] = null;
    this.#vacant.push(id);
  }
}
