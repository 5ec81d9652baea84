export class Poller {
  private timer: ReturnType<typeof setInterval> | null = null;
  private listener: (() => void) | undefined;
  subscribe(listener: () => void): void {
    this.listener = listener;
    this.timer ??= setInterval(() => this.listener?.(), 1000);
  }
  unsubscribe(): void {
    if (this.timer !== null) clearInterval(this.timer);
    this.timer = null;
    this.listener = undefined;
  }
}
