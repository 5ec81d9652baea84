export class Handles {
  #next = 0;
  readonly #targets = new Map<number, WeakRef<object>>(); // expect
  readonly #reaper = new FinalizationRegistry<number>((id) => this.#targets.delete(id)); // or-here

  expose(target: object): number {
    const id = this.#next++;
    this.#targets.set(id, new WeakRef(target)); // or-here
    return id;
  }

  resolve(id: number): object | undefined {
    return this.#targets.get(id)?.deref();
  }
}
