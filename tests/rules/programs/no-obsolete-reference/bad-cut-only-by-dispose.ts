export class Undelivered<T> {
  private items: T[] = [];
  private size = 0;

  put(item: T): void {
    this.items[this.size++] = item;
  }

  take(): T | undefined { // or-here
    if (!this.size) return undefined;
    const item = this.items[this.size - 1]; // or-here
    this.size = this.size - 1; // expect
    return item;
  }

  dispose(): void {
    this.items = [];
    this.size = 0;
  }
}
