import { open, type FileHandle } from "node:fs/promises";

export async function openLedger(file: string): Promise<FileHandle> {
  const handle = await open(file, "a");
  try {
    await handle.write("opened\n");
    return handle;
  } catch (error) {
    await handle.close();
    throw error;
  }
}
