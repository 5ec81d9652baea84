const EMPTY_CELL: Cell = Object.freeze({ glyph: "" });

export interface Cell {
  readonly glyph: string;
}

export class Row {
  static get EMPTY(): Cell {
    return EMPTY_CELL;
  }

  private readonly cells: Cell[] = new Array(80).fill(Row.EMPTY);

  write(column: number, glyph: string): void {
    this.cells[column] = { glyph };
  }

  isBlank(column: number): boolean {
    return this.cells[column] === Row.EMPTY;
  }
}
