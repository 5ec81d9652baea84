type Listener = (at: Date) => void;

export class Clock {
  private listeners: Listener[] = [];
  subscribe(target: { tick(at: Date): void }): () => void {
    const bound = target.tick.bind(target);
    this.listeners.push(bound);
    return () => {
      this.listeners = this.listeners.filter((listener) => listener !== bound);
    };
  }
}
