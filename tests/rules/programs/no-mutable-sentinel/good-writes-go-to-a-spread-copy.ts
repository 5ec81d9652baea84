interface Filters {
  words: readonly string[];
  page: number;
}

const NO_FILTERS: Filters = { words: [], page: 0 };

export class Listing {
  #filters = NO_FILTERS;

  add(word: string): void {
    const next = { ...this.#filters };
    next.words = [...next.words, word];
    next.page = 0;
    this.#filters = next;
  }

  reset(): void {
    this.#filters = NO_FILTERS;
  }

  get filtered(): boolean {
    return this.#filters !== NO_FILTERS;
  }
}
