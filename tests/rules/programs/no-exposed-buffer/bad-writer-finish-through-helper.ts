export class VarintWriter {
  private bytes = new Uint8Array(256);
  private end = 0;
  byte(value: number): void { this.bytes[this.end++] = value; }
  rewind(): void { this.end = 0; }
  private written(): Uint8Array { // or-here
    return new Uint8Array(this.bytes.buffer, 0, this.end); // or-here
  }
  toBytes(): Uint8Array { // or-here
    return this.written(); // expect
  }
}
