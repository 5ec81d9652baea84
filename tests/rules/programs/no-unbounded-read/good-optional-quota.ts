import type { Readable } from "node:stream";
export async function attachment(file: Readable, options: { quota?: number } = {}) {
  const parts: Buffer[] = [];
  let seen = 0;
  for await (const part of file) {
    if (options.quota !== undefined && (seen += part.length) > options.quota) {
      throw new Error("quota exceeded");
    }
    parts.push(part);
  }
  return Buffer.concat(parts);
}
