export class Measurer {
  readonly #widths = new Map<string, number>();

  constructor(private readonly context: CanvasRenderingContext2D) {}

  width(char: string): number {
    let width = this.#widths.get(char);
    if (width === undefined) this.#widths.set(char, (width = this.context.measureText(char).width));
    return width;
  }
}
