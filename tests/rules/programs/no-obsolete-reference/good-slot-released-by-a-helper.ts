export class Channel<T> {
  private readonly slots = new Array<T | undefined>(64);
  private head = 0;
  private size = 0;

  send(value: T): void {
    if (this.size === 64) throw new RangeError("full");
    this.slots[(this.head + this.size++) % 64] = value;
  }

  receive(): T | undefined {
    if (this.size === 0) return undefined;
    const value = this.takeAt(this.head);
    this.head = (this.head + 1) % 64;
    this.size -= 1;
    return value;
  }

  private takeAt(index: number): T | undefined {
    const value = this.slots[index];
    this.slots[index] = undefined;
    return value;
  }
}
