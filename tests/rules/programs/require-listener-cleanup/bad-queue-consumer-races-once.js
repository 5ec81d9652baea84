import * as events from "node:events";

export async function consume(queue, handle) {
  while (!queue.paused) {
    if (queue.length === 0) {
      await Promise.race([events.once(queue, "push"), events.once(queue, "pause")]); // expect
      continue;
    }
    await handle(queue.shift());
  }
}
