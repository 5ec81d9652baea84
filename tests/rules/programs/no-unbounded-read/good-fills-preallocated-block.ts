export async function readBlock(stream: ReadableStream<Uint8Array>): Promise<Uint8Array> {
  const block = new Uint8Array(4096);
  const reader = stream.getReader();
  let offset = 0;
  while (true) {
    const { done, value } = await reader.read();
    if (done) break;
    block.set(value, offset);
    offset += value.length;
  }
  return block.subarray(0, offset);
}
