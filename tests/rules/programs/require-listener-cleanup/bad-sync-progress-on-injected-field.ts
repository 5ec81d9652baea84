import type { EventEmitter } from "node:events";

interface Engine extends EventEmitter {
  pull(folder: string): Promise<void>;
}
export class FolderSync {
  constructor(private readonly engine: Engine) {}

  async pull(folder: string): Promise<number> {
    let bytes = 0;
    this.engine.on("chunk", (size: number) => (bytes += size)); // expect
    await this.engine.pull(folder);
    return bytes;
  }
}
