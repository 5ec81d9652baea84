interface Effect {
  run(): void;
}

export class Scheduler {
  #queued = new Set<WeakRef<Effect>>();

  schedule(effect: Effect): void {
    if (this.#queued.size === 0) queueMicrotask(() => this.#flush());
    this.#queued.add(new WeakRef(effect));
  }

  #flush(): void {
    const batch = this.#queued;
    this.#queued = new Set();
    batch.forEach((ref) => ref.deref()?.run());
  }
}
