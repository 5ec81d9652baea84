export class PacketEncoder {
  private readonly scratch: Buffer = Buffer.alloc(1500);
  encode(id: number, text: string): Buffer { // or-here
    this.scratch.writeUInt16BE(id, 0);
    const size = this.scratch.write(text, 2);
    return this.scratch.slice(0, size + 2); // expect
  }
}
