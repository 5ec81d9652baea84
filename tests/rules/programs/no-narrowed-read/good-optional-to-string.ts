import type { Readable } from "node:stream";

export function tee(source: Readable, show: (text: string) => void): void {
  source.on("readable", () => {
    let text: string | undefined;
    while ((text = source.read()?.toString()) !== undefined) show(text);
  });
}
