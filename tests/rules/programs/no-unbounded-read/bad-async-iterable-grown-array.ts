export async function flatten(chunks: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  let whole: Uint8Array = new Uint8Array(0);
  for await (const chunk of chunks) { // or-here
    whole = Buffer.concat([whole, chunk]); // expect
  }
  return whole;
}
