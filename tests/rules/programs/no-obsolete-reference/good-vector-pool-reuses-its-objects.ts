class Vector {
  x = 0;
  y = 0;
}

export class VectorPool {
  private readonly items: Vector[] = [];
  private count = 0;

  acquire(): Vector {
    if (this.count === this.items.length) this.items.push(new Vector());
    return this.items[this.count++];
  }

  releaseLast(): void {
    this.count--;
  }

  reset(): void {
    this.count = 0;
  }
}
