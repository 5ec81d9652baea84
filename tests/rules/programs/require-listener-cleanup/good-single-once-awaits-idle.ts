import type { EventEmitter } from "node:events";

type Queue = EventEmitter & { pending: number };

export async function whenIdle(queue: Queue): Promise<void> {
  if (queue.pending === 0) return;
  await new Promise<void>((resolve) => {
    queue.once("idle", () => resolve());
  });
}
