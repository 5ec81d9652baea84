export async function fillFrame(reader: ReadableStreamDefaultReader<Uint8Array>): Promise<Uint8Array> {
  const frame = new Uint8Array(640 * 480);
  let offset = 0;
  for (;;) {
    const { done, value } = await reader.read();
    if (done) return frame;
    frame.set(value, offset);
    offset += value.length;
  }
}
