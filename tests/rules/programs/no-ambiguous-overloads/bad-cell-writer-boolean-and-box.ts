export class Cell {
  private text = "";
  write(value: boolean): void; // or-here
  write(value: Boolean): void; // expect
  write(value: boolean | Boolean): void { // or-here
    this.text = String(value.valueOf());
  }
  toString(): string { return this.text; }
}
