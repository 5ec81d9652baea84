import type { Interface } from "node:readline";

export class RecentLog {
  static readonly KEEP = 500;
  readonly #lines: string[] = [];

  constructor(input: Interface) {
    input.on("line", (line) => {
      this.#lines.push(line);
      while (this.#lines.length > RecentLog.KEEP) this.#lines.shift();
    });
  }

  toString() {
    return this.#lines.join("\n");
  }
}
