import { open } from "node:fs/promises";

export async function printSizes(files: string[]): Promise<void> {
  for (const file of files) {
    await using handle = await open(file);
    console.log((await handle.stat()).size);
  }
}
