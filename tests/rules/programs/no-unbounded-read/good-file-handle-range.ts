import type { FileHandle } from "node:fs/promises";

export async function block(handle: FileHandle, index: number): Promise<Buffer> {
  const start = index * 65536;
  const end = start + 65535;
  const slice = handle.createReadStream({ start, end });
  const pieces: Buffer[] = [];
  for await (const piece of slice) pieces.push(piece);
  return Buffer.concat(pieces);
}
