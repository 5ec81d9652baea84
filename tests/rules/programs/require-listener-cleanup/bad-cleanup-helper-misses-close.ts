import type { Writable } from "node:stream";

async function room(out: Writable): Promise<void> {
  return new Promise((resolve, reject) => { // or-here
    function tidy() { // or-here
      out.removeListener("drain", drained);
      out.removeListener("error", broke);
    }
    function drained() {
      tidy();
      resolve();
    }
    function broke(error: Error) {
      tidy();
      reject(error);
    }
    out.on("drain", drained);
    out.on("error", broke);
    out.once("close", () => broke(new Error("closed early"))); // expect
  });
}

export async function writeAll(out: Writable, rows: string[]) {
  for (const row of rows) if (!out.write(row)) await room(out);
}
