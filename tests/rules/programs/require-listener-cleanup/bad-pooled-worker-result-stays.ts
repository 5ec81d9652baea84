import type { Worker } from "node:worker_threads";

export class HashPool {
  #next = 0;
  constructor(private readonly workers: Worker[]) {}

  hash(input: string): Promise<string> {
    const worker = this.workers[this.#next++ % this.workers.length]!;
    return new Promise((resolve, reject) => { // or-here
      worker.on("message", resolve); // expect
      worker.once("error", reject); // or-here
      worker.postMessage(input);
    });
  }
}
