export function toArrayBuffer(bytes: Buffer): ArrayBufferLike {
  return bytes.buffer; // expect
}
