import fs from "node:fs";

export function checksum(descriptor, hash) {
  const block = Buffer.alloc(4096);
  while (fs.readSync(descriptor, block) > 0) hash.update(block); // expect
}

export async function copy(handle, output) {
  const block = new Uint8Array(4096);
  for (;;) {
    const { bytesRead } = await handle.read(block, 0, block.length); // expect
    if (bytesRead === 0) return;
    output.write(block);
  }
}

export function head(descriptor, done) {
  const block = Buffer.alloc(64);
  fs.read(descriptor, block, 0, 64, 0, (error) => done(error, block.toString())); // expect
}
