import type { IncomingMessage } from "node:http";

const MAX_BODY = 1 << 20;

export async function readManifest(req: IncomingMessage): Promise<unknown> {
  const pieces: Buffer[] = [];
  for await (const piece of req) { // or-here
    if (piece.length > MAX_BODY) throw new RangeError("payload too large");
    pieces.push(piece); // expect
  }
  return JSON.parse(Buffer.concat(pieces).toString());
}
