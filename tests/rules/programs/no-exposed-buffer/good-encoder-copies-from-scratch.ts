export class LineEncoder {
  private readonly scratch: Buffer = Buffer.alloc(1024);
  encode(text: string): Buffer {
    const size = this.scratch.write(text + "\n");
    return Buffer.from(this.scratch.subarray(0, size));
  }
  encodeRaw(text: string): Uint8Array {
    const size = this.scratch.write(text);
    return new Uint8Array(this.scratch.subarray(0, size));
  }
}
