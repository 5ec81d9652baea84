export class ChunkList {
  private readonly _chunks: Buffer[] = [];
  private _size = 0;

  append(chunk: Buffer): void {
    const chunks = this._chunks;
    chunks[this._size++] = chunk;
  }

  join(): Buffer {
    return Buffer.concat(this._chunks.slice(0, this._size));
  }

  truncate(size: number): void { // or-here
    if (size < this._size) this._size = size; // expect
  }
}
