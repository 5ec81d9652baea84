import type { IncomingMessage } from "node:http";

const startedAt: Map<IncomingMessage, bigint> = new Map(); // expect

export function begin(request: IncomingMessage): void {
  startedAt.set(request, process.hrtime.bigint());
}

export function elapsed(request: IncomingMessage): bigint {
  const start = startedAt.get(request)!;
  startedAt.delete(request);
  return process.hrtime.bigint() - start;
}
