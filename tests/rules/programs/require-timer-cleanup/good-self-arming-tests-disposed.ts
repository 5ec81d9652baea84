export class Sentry {
  private disposed = false;
  constructor(private readonly look: () => void) { this.round(); }
  private round(): void {
    if (this.disposed) return;
    this.look();
    setTimeout(() => this.round(), 200);
  }
  dispose(): void { this.disposed = true; }
}
