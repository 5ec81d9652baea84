export class LineReader {
  private readonly pending = new Uint8Array(2048);
  private filled = 0;
  feed(chunk: Uint8Array): void {
    this.pending.set(chunk, this.filled);
    this.filled += chunk.length;
  }
  private window(): Uint8Array {
    return this.pending.subarray(0, this.filled);
  }
  text(): string {
    return new TextDecoder().decode(this.window());
  }
}
