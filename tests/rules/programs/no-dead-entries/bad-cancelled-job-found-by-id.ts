interface Job {
  id: string;
  state: "queued" | "cancelled";
  payload: Uint8Array;
}

export class Spooler {
  readonly #jobs: Job[] = []; // or-here

  submit(id: string, payload: Uint8Array): void {
    this.#jobs.push({ id, state: "queued", payload }); // or-here
  }

  cancel(id: string): void {
    const job = this.#jobs.find((candidate) => candidate.id === id);
    if (job) job.state = "cancelled"; // expect
  }

  waiting(): Job[] {
    return this.#jobs.filter((job) => job.state !== "cancelled");
  }
}
