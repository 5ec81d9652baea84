import type { Readable } from "node:stream";

export function buffered(stream: Readable, show: (text: string) => void): void {
  stream.on("readable", () => {
    const text = String(stream.read() ?? "");
    if (text) show(text);
  });
}
