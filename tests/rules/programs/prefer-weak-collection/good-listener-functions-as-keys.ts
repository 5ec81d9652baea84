type Listener = (detail: unknown) => void;

export class Bridge {
  private readonly wrappers = new Map<Listener, EventListener>();

  constructor(private readonly target: EventTarget) {}

  on(listener: Listener): void {
    const wrapper: EventListener = (event) => listener((event as CustomEvent).detail);
    this.wrappers.set(listener, wrapper);
    this.target.addEventListener("message", wrapper);
  }

  off(listener: Listener): void {
    const wrapper = this.wrappers.get(listener);
    if (wrapper) this.target.removeEventListener("message", wrapper);
    this.wrappers.delete(listener);
  }
}
