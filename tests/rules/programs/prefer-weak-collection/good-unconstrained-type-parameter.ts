export class Tally<K> {
  private readonly counts = new Map<K, number>();

  bump(key: K): number {
    const count = (this.counts.get(key) ?? 0) + 1;
    this.counts.set(key, count);
    return count;
  }
}

export const words = new Tally<string>();
