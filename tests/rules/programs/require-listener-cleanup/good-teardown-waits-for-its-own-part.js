export class Subscriber {
  constructor() {
    this.leases = new Leases();
  }
  async close() {
    await new Promise((resolve) => this.leases.on("empty", resolve));
  }
}
