export class Queues {
  private tails = new Map<string, Promise<void>>();

  enqueue(taskId: string, work: Promise<number>): void {
    const settled = work.then(
      () => undefined,
      () => undefined,
    );
    this.tails.set(taskId, settled);
    void settled.then(() => this.tails.delete(taskId));
  }
}
