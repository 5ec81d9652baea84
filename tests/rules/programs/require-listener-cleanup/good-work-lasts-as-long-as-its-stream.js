export async function* pieces(input) {
  const waiting = [];
  let isOver = false;
  input.on("piece", (piece) => waiting.push(piece));
  input.on("end", () => (isOver = true));
  while (!isOver) yield await next(waiting);
}

export class Batch {
  run() {
    return new Promise((resolve) => {
      this.finish = resolve;
      this.input.on("row", (row) => this.take(row));
    });
  }
  wait(job) {
    return new Promise((resolve, reject) => job.addOutcomeListener(resolve, reject));
  }
  then(next) {
    if (!this.outcome) {
      this.outcome = new Promise((resolve, reject) => {
        this.on("cancel", reject);
        this.send(resolve);
      });
    }
    return this.outcome.then(next);
  }
}
