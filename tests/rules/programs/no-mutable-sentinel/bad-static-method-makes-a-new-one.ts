export class Span {
  constructor(
    readonly start: number,
    readonly end: number,
  ) {}

  static none(): Span { // expect
    return new Span(-1, -1); // or-here
  }
}

export class Highlight {
  private span = Span.none(); // or-here

  select(start: number, end: number): void {
    this.span = new Span(start, end);
  }

  get active(): boolean {
    return this.span !== Span.none(); // or-here
  }
}
