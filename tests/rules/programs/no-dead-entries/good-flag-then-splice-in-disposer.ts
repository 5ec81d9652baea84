export class Signal<T> {
  #slots: { run(value: T): void; removed: boolean }[] = [];

  connect(run: (value: T) => void): () => void {
    const slot = { run, removed: false };
    this.#slots.push(slot);
    return () => {
      if (slot.removed) return;
      slot.removed = true;
      this.#slots.splice(this.#slots.indexOf(slot), 1);
    };
  }

  emit(value: T): void {
    for (const slot of [...this.#slots]) if (!slot.removed) slot.run(value);
  }
}
