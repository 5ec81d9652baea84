export class Meter {
  async replace(input, output) {
    this.currentInput().off("usage", this.count);
    input.on("usage", this.count);
    await input.warmUp();
    this.currentOutput().off("usage", this.count);
    output.on("usage", this.count);
  }
}
