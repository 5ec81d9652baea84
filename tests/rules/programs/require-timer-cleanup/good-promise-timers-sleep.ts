import { setTimeout } from "node:timers/promises";

export async function untilReady(ready: () => boolean, signal: AbortSignal): Promise<void> {
  while (!ready()) await setTimeout(10_000, undefined, { signal });
}
