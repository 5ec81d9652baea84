// preset: recommended
export class Channel {
  private listeners: (() => void)[] = [];

  on(listener: () => void): void {
    this.listeners.push(listener);
  }

  off(listener: () => void): void {
    this.listeners.splice(this.listeners.indexOf(listener), 1);
  }

  once(listener: () => void): void {
    const wrapper = (): void => {
      this.off(wrapper);
      listener();
    };
    this.on(wrapper);
  }

  emit(): void {
    for (const listener of this.listeners) listener(); // expect
  }
}
