// preset: recommended
export class Channel {
  private listeners: (() => void)[] = [];

  on(listener: () => void): void {
    this.listeners.push(listener);
  }

  off(listener: () => void): void {
    this.listeners.splice(this.listeners.indexOf(listener), 1);
  }

  emit(): void {
    for (const listener of this.listeners) listener();
  }
}
