export class Indexer {
  private readonly worker: Worker;
  hits: string[] = [];

  constructor(script: URL) {
    this.worker = new Worker(script, { type: "module" });
    this.worker.addEventListener("message", (event) => {
      this.hits = event.data;
    });
  }

  dispose() {
    this.worker.terminate();
  }
}
