import { createReadStream } from "node:fs";

export async function countBytes(files: string[]): Promise<number> {
  let bytes = 0;
  for (const file of files) {
    const stream = createReadStream(file);
    for await (const chunk of stream) bytes += chunk.length;
  }
  return bytes;
}
