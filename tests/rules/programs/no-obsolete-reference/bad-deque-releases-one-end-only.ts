export class Deque<T extends object> {
  private readonly buffer: (T | undefined)[];
  private head = 0;
  private size = 0;

  constructor(private readonly capacity: number) {
    this.buffer = new Array(capacity);
  }

  pushBack(value: T): void {
    if (this.size === this.capacity) throw new RangeError("full");
    this.buffer[(this.head + this.size++) % this.capacity] = value;
  }

  popFront(): T | undefined {
    if (this.size === 0) return undefined;
    const value = this.buffer[this.head];
    this.buffer[this.head] = undefined;
    this.head = (this.head + 1) % this.capacity;
    this.size--;
    return value;
  }

  popBack(): T | undefined { // or-here
    if (this.size === 0) return undefined;
    this.size--; // expect
    return this.buffer[(this.head + this.size) % this.capacity]; // or-here
  }
}
