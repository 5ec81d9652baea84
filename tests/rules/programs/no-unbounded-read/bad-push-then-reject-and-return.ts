import type { IncomingMessage } from "node:http";

export function readForm(req: IncomingMessage, limit: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const parts: Buffer[] = [];
    let size = 0;
    req.on("data", (part: Buffer) => { // or-here
      parts.push(part); // expect
      size += part.length;
      if (size > limit) {
        reject(new RangeError("form too large"));
        return;
      }
    });
    req.on("end", () => resolve(Buffer.concat(parts)));
  });
}
