export class RecordParser {
  private readonly magic = Uint8Array.of(0x52, 0x43);
  parse(input: Uint8Array): { tag: number; body: Uint8Array } {
    if (!this.magic.every((byte, i) => input[i] === byte)) {
      throw new Error("not a record");
    }
    return { tag: input[2], body: input.subarray(3) };
  }
}
