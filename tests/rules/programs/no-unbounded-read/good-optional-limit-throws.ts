export async function gather(source: AsyncIterable<Uint8Array>, options: { maxBytes?: number } = {}) {
  const chunks: Uint8Array[] = [];
  let total = 0;
  for await (const chunk of source) {
    total += chunk.byteLength;
    if (options.maxBytes !== undefined && total > options.maxBytes) throw new RangeError("too large");
    chunks.push(chunk);
  }
  return Buffer.concat(chunks, total);
}
