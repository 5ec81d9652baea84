import { open } from "node:fs/promises";

export async function copyNote(from: string, to: string): Promise<void> {
  const source = await open(from); // expect
  const target = await open(to, "w");
  try {
    await target.writeFile(await source.readFile());
  } finally {
    await Promise.all([source.close(), target.close()]);
  }
}
