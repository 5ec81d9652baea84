export async function runServer(server) {
  process.once("SIGINT", () => server.drain().then(() => process.exit(130)));
  await server.run();
}

export class Driver {
  async onPaused(callback) {
    this.socket.on("message", (message) => callback(message));
    await this.socket.send("enable");
  }
  connect() {
    return new Promise((resolve, reject) => {
      this.link.on("error", (error) => {
        this.isBroken = true;
        reject(error);
      });
      this.link.dial(resolve);
    });
  }
  async retire() {
    const { worker } = this;
    this.worker = undefined;
    worker.on("message", (message) => this.note(message));
    await worker.drain();
  }
}
