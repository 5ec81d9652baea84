import type { EventEmitter } from "node:events";

export class Tally {
  votes = 0;
  constructor(private readonly booth: EventEmitter) {
    booth.on("vote", () => this.votes++);
  }
  dispose(): void { this.booth.removeAllListeners("vote"); }
}
