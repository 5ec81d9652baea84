export function readUint16(input: { read(): number }): number {
  const high = input.read();
  const low = input.read();
  if ((high | low) < 0) throw new RangeError("unexpected end");
  return ((high & 0xff) << 8) | (low & 0xff);
}
