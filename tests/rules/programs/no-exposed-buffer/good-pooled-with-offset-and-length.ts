import { readFileSync } from "node:fs";

export function imageSize(path: string): { width: number; height: number } {
  const file = readFileSync(path);
  const fields = new DataView(file.buffer, file.byteOffset, file.byteLength);
  return { width: fields.getUint32(16), height: fields.getUint32(20) };
}

export function utf8(text: string): Uint8Array {
  const encoded = Buffer.from(text);
  return new Uint8Array(encoded.buffer, encoded.byteOffset, encoded.length);
}
