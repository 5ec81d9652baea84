import type { EventEmitter } from "node:events";

export class Batcher {
  private batch: string[] = [];
  constructor(source: EventEmitter, private readonly send: (batch: string[]) => void) {
    source.on("line", (line: string) => this.batch.push(line));
  }
  flush(): void {
    const full = this.batch;
    this.batch = [];
    this.send(full);
  }
}
