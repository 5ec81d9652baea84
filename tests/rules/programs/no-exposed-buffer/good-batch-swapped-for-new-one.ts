export class Batcher {
  private page = new Uint8Array(4096);
  private used = 0;
  append(byte: number): void { this.page[this.used++] = byte; }
  flush(): Uint8Array {
    const full = this.page.subarray(0, this.used);
    this.page = new Uint8Array(4096);
    this.used = 0;
    return full;
  }
}
