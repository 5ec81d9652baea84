import * as readline from "node:readline/promises";
import type { Readable } from "node:stream";

export async function indexEvents(input: Readable): Promise<Map<string, unknown>> {
  const byId = new Map<string, unknown>();
  const lines = readline.createInterface({ input });
  for await (const line of lines) { // or-here
    if (line.length === 0) continue;
    const event = JSON.parse(line) as { id: string };
    byId.set(event.id, event); // expect
  }
  return byId;
}
