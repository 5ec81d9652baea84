export function announceFirst(queues: Set<string>[]): void {
  for (const queue of queues) {
    const names = queue.values();
    const soon = setImmediate(() => console.log(names.next().value));
    soon.unref();
  }
}
