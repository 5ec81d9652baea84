export class ScrollMemory {
  readonly #offsets = new Map<Element | "viewport" | null, number>();

  save(scroller: Element | "viewport" | null, offset: number): void {
    this.#offsets.set(scroller, offset);
  }

  restore(scroller: Element | "viewport" | null): number {
    return this.#offsets.get(scroller) ?? 0;
  }
}
