export class Column {
  private cells: (number | null)[] = [];
  private realNulls = new Set<number>(); // or-here
  append(value: number | null): void {
    if (value === null) this.realNulls.add(this.cells.length); // or-here
    this.cells.push(value);
  }
  deleteRow(row: number): void {
    this.cells[row] = null; // expect
    this.realNulls.delete(row); // or-here
  }
  hasRow(row: number): boolean {
    return this.cells[row] !== null || this.realNulls.has(row); // or-here
  }
}
