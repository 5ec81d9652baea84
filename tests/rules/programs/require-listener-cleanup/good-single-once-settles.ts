import type { Writable } from "node:stream";

export class CsvSink {
  constructor(private readonly out: Writable) {}

  async row(cells: string[]) {
    if (!this.out.write(cells.join(",") + "\n")) {
      await new Promise<void>((resolve) => this.out.once("drain", resolve));
    }
  }
}
