interface Line {
  category: string;
  cents: number;
}

export class Invoice {
  #totals!: Map<string, number>; // expect

  constructor(readonly lines: Line[]) {}

  get largestCategoryTotal(): number {
    this.#totals = new Map(); // or-here
    for (const { category, cents } of this.lines) {
      this.#totals.set(category, (this.#totals.get(category) ?? 0) + cents);
    }
    return Math.max(0, ...this.#totals.values());
  }
}
