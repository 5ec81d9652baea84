import type { EventEmitter } from "node:events";

export async function nextJob(queue: EventEmitter): Promise<unknown> {
  const { promise, resolve, reject } = Promise.withResolvers<unknown>();
  const onFailure = (error: Error): void => reject(error);
  queue.once("job", resolve);
  queue.once("failure", onFailure); // expect
  try {
    return await promise;
  } finally {
    queue.off("job", resolve);
  }
}
