import events from "node:events";
import { setTimeout as sleep } from "node:timers/promises";

export async function consume(queue) {
  while (!queue.stopped) {
    while (queue.size > 0) await queue.shift().run();
    await Promise.race([events.once(queue, "enqueued"), sleep(1000)]); // expect
  }
}
