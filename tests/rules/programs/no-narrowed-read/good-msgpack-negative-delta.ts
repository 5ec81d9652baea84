class Cursor {
  private at = 0;
  constructor(private readonly bytes: Uint8Array) {}
  readByte(): number {
    if (this.at >= this.bytes.length) throw new RangeError("out of data");
    return this.bytes[this.at++]!;
  }
}
export function jump(bytes: Uint8Array): string {
  const cursor = new Cursor(bytes);
  const delta = (cursor.readByte() << 24) >> 24;
  return delta < 0 ? `back ${-delta}` : `forward ${delta}`;
}
