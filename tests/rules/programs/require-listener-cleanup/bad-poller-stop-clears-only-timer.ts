export class InboxPoller {
  private timer: number;

  constructor(private readonly refresh: () => void) {
    this.timer = window.setInterval(refresh, 30_000);
    document.addEventListener("visibilitychange", () => { // expect
      if (!document.hidden) this.refresh();
    });
  }

  stop(): void { // or-here
    window.clearInterval(this.timer);
  }
}
