import type { Worker } from "node:worker_threads";

export function supervise(workers: Worker[], onEmpty: () => void): void {
  for (const worker of workers) {
    worker.once("exit", () => {
      workers.splice(workers.indexOf(worker), 1);
      if (workers.length === 0) onEmpty();
    });
  }
}
