export class Session {
  async swap(model) {
    try {
      model.on("usage", this.count);
      await model.warmUp();
    } catch (error) {
      model.off("usage", this.count);
      throw error;
    }
    this.model = model;
  }
  dispose() {
    this.model.off("usage", this.count);
  }
}
