export class Ring {
  private readonly slots = new Uint8Array(512);
  private head = 0;
  put(byte: number): void { this.slots[this.head++ % 512] = byte; }
  peekBytes(count: number): Uint8Array {
    return this.slots.subarray(0, count);
  }
  unsafeBackingStore(): ArrayBufferLike {
    return this.slots.buffer;
  }
}
