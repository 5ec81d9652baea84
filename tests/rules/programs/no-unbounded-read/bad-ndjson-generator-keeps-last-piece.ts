import type { Readable } from "node:stream";
export async function* records(body: Readable): AsyncGenerator<unknown> {
  body.setEncoding("utf8");
  let rest = "";
  for await (const text of body) { // or-here
    rest += text; // expect
    const lines = rest.split("\n");
    rest = lines.pop() ?? ""; // or-here
    for (const line of lines) {
      if (line.trim()) yield JSON.parse(line);
    }
  }
}
