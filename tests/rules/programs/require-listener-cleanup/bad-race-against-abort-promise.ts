export function abortable<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  signal.throwIfAborted();
  return Promise.race([ // or-here
    work,
    new Promise<never>((_resolve, reject) => { // or-here
      signal.addEventListener("abort", () => reject(signal.reason), { once: true }); // expect
    }),
  ]);
}
