type Job = () => Promise<void>;

export class Limiter {
  private readonly queue: Job[] = [];
  private count = 0;

  add(job: Job): void {
    this.queue.push(job);
    this.pump();
  }

  private pump(): void {
    if (this.count >= 4 || this.queue[0] === undefined) return;
    this.count++;
    void this.queue.shift()!().finally(() => {
      this.count--;
      this.pump();
    });
  }
}
