declare class Ruler { draw(): void; dispose(): void }
declare class Gutter { draw(): void; dispose(): void }

export class Sheet {
  private readonly ruler = new Ruler();
  private readonly gutter = new Gutter(); // expect
  draw(): void { this.ruler.draw(); this.gutter.draw(); }
  dispose(): void { this.ruler.dispose(); }
}
