const BATCH = 25;
const outbox: string[] = [];

export function enqueue(line: string): void {
  outbox.push(line);
}

export function flushAll(write: (lines: string[]) => void): void {
  while (outbox.length > 0) {
    const batch: string[] = [];
    for (let i = 0; i < BATCH && outbox.length > 0; i++) batch.push(outbox.shift()!);
    write(batch);
  }
}
