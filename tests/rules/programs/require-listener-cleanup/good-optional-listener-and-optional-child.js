export function pause(ms, signal) {
  return new Promise((resolve, reject) => {
    const cancel = signal && (() => reject(signal.reason));
    signal?.addEventListener("abort", cancel, { once: true });
    setTimeout(() => {
      signal?.removeEventListener("abort", cancel);
      resolve();
    }, ms);
  });
}

export class Library {
  constructor(disk) {
    const shelf = disk ? new Shelf(disk) : undefined;
    shelf?.on("filled", () => this.report());
  }
  dispose() {}
}
