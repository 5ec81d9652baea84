function toBuffer(value) {
  if (Buffer.isBuffer(value)) return value;
  return Buffer.from(value.buffer);
}

export function digest(text) {
  return toBuffer(Buffer.from(text)).length;
}
