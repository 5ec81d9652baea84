export async function boundedBlob(body: ReadableStream<Uint8Array>, budget: number) {
  const reader = body.getReader();
  const pieces: Uint8Array[] = [];
  for (;;) {
    const step = await reader.read();
    if (step.done) return Buffer.concat(pieces);
    budget -= step.value.byteLength;
    if (budget < 0) {
      await reader.cancel();
      throw new RangeError("response too large");
    }
    pieces.push(step.value);
  }
}
