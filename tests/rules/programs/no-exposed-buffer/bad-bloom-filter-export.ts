export class BloomFilter {
  private readonly words = new Uint32Array(64);
  add(hash: number): void {
    this.words[(hash >>> 5) % 64] |= 1 << (hash & 31);
  }
  serialize(): ArrayBufferLike { // or-here
    const { buffer } = this.words; // or-here
    return buffer; // expect
  }
}
