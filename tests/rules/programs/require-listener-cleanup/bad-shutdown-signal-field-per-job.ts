interface Job {
  perform(): Promise<void>;
  interrupt(): void;
}

export class JobRunner {
  readonly #shutdown = new AbortController();
  completed = 0;

  async run(job: Job) {
    const { signal } = this.#shutdown;
    signal.addEventListener("abort", () => job.interrupt()); // expect
    await job.perform();
    this.completed++;
  }

  shutDown() {
    this.#shutdown.abort();
  }
}
