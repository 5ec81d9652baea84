declare class Pane { dispose(): void }

export class SplitView {
  private readonly left = new Pane();
  private readonly right = new Pane();
  private readonly footer = new Pane();
  dispose(): void {
    this.footer.dispose();
    [this.left, this.right].forEach((pane) => pane.dispose());
  }
}
