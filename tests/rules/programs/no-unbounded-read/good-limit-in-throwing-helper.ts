export class BodyCollector {
  #size = 0;
  readonly #chunks: Uint8Array[] = [];

  constructor(private readonly quota: number) {}

  #charge(bytes: number): void {
    this.#size += bytes;
    if (this.#size > this.quota) throw new RangeError("quota exceeded");
  }

  async collect(body: AsyncIterable<Uint8Array>): Promise<Buffer> {
    for await (const chunk of body) {
      this.#charge(chunk.length);
      this.#chunks.push(chunk);
    }
    return Buffer.concat(this.#chunks);
  }
}
