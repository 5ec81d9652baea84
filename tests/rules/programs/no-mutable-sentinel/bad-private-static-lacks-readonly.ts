export class Lazy<T> {
  private static UNSET: object = {}; // expect
  private value: T | object = Lazy.UNSET;

  constructor(private readonly make: () => T) {}

  get(): T {
    if (Object.is(this.value, Lazy.UNSET)) this.value = this.make();
    return this.value as T;
  }

  invalidate(): void {
    this.value = Lazy.UNSET;
  }
}
