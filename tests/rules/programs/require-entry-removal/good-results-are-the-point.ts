import type { EventEmitter } from "node:events";

export class SummaryReporter {
  private readonly failures: string[] = [];
  constructor(runner: EventEmitter) {
    runner.on("fail", (title: string) => this.failures.push(title));
    runner.once("end", () => console.log(this.failures.join("\n")));
  }
}
