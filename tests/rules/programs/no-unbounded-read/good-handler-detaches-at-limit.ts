import type { Readable } from "node:stream";

export function sniff(stream: Readable, found: (head: Buffer) => void): void {
  let head = Buffer.alloc(0);
  function more(bytes: Buffer) {
    head = Buffer.concat([head, bytes]);
    if (head.length >= 4100) {
      stream.off("data", more);
      found(head);
    }
  }
  stream.on("data", more);
}
