import { open } from "node:fs/promises";

export async function totalSize(files: string[]): Promise<number> {
  let total = 0;
  for (const file of files) {
    total += (await (await open(file)).stat()).size; // expect
  }
  return total;
}
