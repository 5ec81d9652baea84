export async function collectExport(source: AsyncIterable<Uint8Array>, softLimit: number) {
  const blocks: Uint8Array[] = [];
  let total = 0;
  for await (const block of source) { // or-here
    total += block.byteLength;
    if (total > softLimit) {
      console.warn(`export is already ${total} bytes`);
    }
    blocks.push(block); // expect
  }
  return Buffer.concat(blocks, total);
}
