import type { IncomingMessage } from "node:http";
const MAX_AVATAR_BYTES = 512 * 1024;
export async function receiveAvatar(request: IncomingMessage): Promise<Buffer> {
  const parts: Buffer[] = [];
  for await (const part of request) { // or-here
    if (part.length > MAX_AVATAR_BYTES) {
      throw new RangeError("avatar too large");
    }
    parts.push(part); // expect
  }
  return Buffer.concat(parts);
}
