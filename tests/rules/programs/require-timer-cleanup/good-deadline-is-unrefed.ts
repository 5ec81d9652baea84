export function orGiveUp<T>(work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const limit = setTimeout(() => reject(new Error("gave up")), 30_000);
    limit.unref();
    work.then(resolve, reject);
  });
}
