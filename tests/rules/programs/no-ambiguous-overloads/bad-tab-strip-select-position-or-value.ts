export class TabStrip<Value> {
  private active = 0;
  constructor(private readonly values: Value[]) {}
  select(value: Value): void; // or-here
  select(position: number): void; // expect
  select(which: Value | number): void { // or-here
    this.active = typeof which === "number" ? which : this.values.indexOf(which);
  }
  get current(): Value | undefined { return this.values[this.active]; }
}
