import fs from "node:fs";

export function cut(descriptor) {
  const block = Buffer.alloc(64);
  const count = fs.readSync(descriptor, block);
  return block.toString("utf8", 0, count);
}

export async function exact(handle) {
  const block = Buffer.alloc(64);
  const result = await handle.read(block);
  if (result.bytesRead !== block.length) throw new RangeError("truncated");
  return block;
}

export function wholeFile(descriptor) {
  const block = Buffer.alloc(fs.fstatSync(descriptor).size);
  fs.readSync(descriptor, block);
  return block;
}

export function isPdf(descriptor) {
  const block = Buffer.alloc(4);
  fs.readSync(descriptor, block);
  return block.toString() === "%PDF" && block[0] !== 0;
}
