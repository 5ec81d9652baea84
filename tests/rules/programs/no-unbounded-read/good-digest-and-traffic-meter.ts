import { createHash } from "node:crypto";
export async function fingerprint(source: AsyncIterable<Buffer>) {
  const hash = createHash("sha256");
  const stats = { bytes: 0, reads: 0 };
  for await (const block of source) {
    hash.update(block);
    stats.bytes += block.byteLength;
    stats.reads += 1;
  }
  return { ...stats, digest: hash.digest("hex") };
}
