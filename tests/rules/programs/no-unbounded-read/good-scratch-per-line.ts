import { createInterface } from "node:readline";
import type { Readable } from "node:stream";

export async function toTabs(input: Readable, write: (row: string) => Promise<void>) {
  for await (const line of createInterface({ input })) {
    const cells: string[] = [];
    for (const cell of line.split(",")) cells.push(cell.trim());
    let row = cells.join("\t");
    row += "\n";
    await write(row);
  }
}
