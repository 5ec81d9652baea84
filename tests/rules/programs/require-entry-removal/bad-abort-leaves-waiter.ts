const waiters = new Map<string, (answer: string) => void>();

export function answerTo(id: string, signal: AbortSignal): Promise<string> {
  return new Promise((resolve, reject) => {
    waiters.set(id, resolve); // expect
    signal.addEventListener("abort", () => reject(signal.reason), { once: true });
  });
}
export function deliver(id: string, answer: string): void {
  waiters.get(id)?.(answer);
  waiters.delete(id);
}
