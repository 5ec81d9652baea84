export function joinToArrayBuffer(parts: Buffer[]): ArrayBufferLike {
  const joined = Buffer.concat(parts);
  if (joined.byteLength === joined.buffer.byteLength) {
    return joined.buffer;
  }
  const { byteOffset, byteLength } = joined;
  return joined.buffer.slice(byteOffset, byteOffset + byteLength);
}
