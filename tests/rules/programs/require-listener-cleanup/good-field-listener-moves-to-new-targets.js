export class Meter {
  async replace(oldInput, input, oldOutput, output) {
    oldInput.off("usage", this.count);
    input.on("usage", this.count);
    await input.warmUp();
    oldOutput.off("usage", this.count);
    output.on("usage", this.count);
  }
}
