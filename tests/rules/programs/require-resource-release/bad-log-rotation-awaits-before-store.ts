import { open, type FileHandle } from "node:fs/promises";

export class Journal {
  private file?: FileHandle;
  async rotate(name: string): Promise<void> {
    await this.file?.close();
    this.file = await open(name, "a"); // expect
  }
  async dispose(): Promise<void> { await this.file?.close(); }
}
