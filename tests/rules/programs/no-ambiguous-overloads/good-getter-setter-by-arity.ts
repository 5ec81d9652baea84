export class Axis {
  private count = 10;
  ticks(): number;
  ticks(count: number): this;
  ticks(count?: number): number | this {
    if (count === undefined) return this.count;
    this.count = count;
    return this;
  }
}
