export class Calls {
  private readonly pending = new Map<number, (answer: string) => void>();
  wait(id: number): Promise<string> {
    return new Promise((resolve, reject) => {
      const limit = setTimeout(() => { this.take(id); reject(new Error("late")); }, 5_000);
      this.pending.set(id, (answer) => { clearTimeout(limit); resolve(answer); });
    });
  }
  reply(id: number, answer: string): void { this.take(id)?.(answer); }
  private take(id: number) {
    const waiter = this.pending.get(id);
    this.pending.delete(id);
    return waiter;
  }
}
