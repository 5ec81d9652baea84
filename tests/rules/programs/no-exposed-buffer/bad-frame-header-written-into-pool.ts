export function frameHeader(kind: number, length: number): Buffer {
  if (length < 0) throw new RangeError("negative length");
  const header = Buffer.allocUnsafe(8); // or-here
  const fields = new DataView(header.buffer); // expect
  fields.setUint32(0, kind);
  fields.setUint32(4, length);
  return header;
}
