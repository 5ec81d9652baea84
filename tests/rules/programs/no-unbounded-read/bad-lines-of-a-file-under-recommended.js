// preset: recommended
import { createReadStream } from "node:fs";
import { createInterface } from "node:readline";

export async function rowsOf(file) {
  const rows = [];
  for await (const text of createInterface({ input: createReadStream(file) })) rows.push(text.split(",")); // expect
  return rows;
}
