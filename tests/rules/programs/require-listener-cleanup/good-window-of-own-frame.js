export class Preview {
  constructor() {
    this.frame = makeFrame();
    this.frame.contentWindow.addEventListener("resize", () => this.fit());
  }
  dispose() {}
}
