export class Trackers<T extends object> {
  private readonly refs: WeakRef<T>[] = [];
  private threshold = 64;

  add(value: T): void {
    if (this.refs.push(new WeakRef(value)) > this.threshold) this.compact();
  }

  private compact(): void {
    const { refs } = this;
    let write = 0;
    for (const ref of refs) if (ref.deref() != null) refs[write++] = ref;
    refs.length = write;
    this.threshold = Math.max(64, write * 2);
  }
}
