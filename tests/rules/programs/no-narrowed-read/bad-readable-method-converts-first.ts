import type { Readable } from "node:stream";

export class StatusPipe {
  constructor(private readonly pipe: Readable, private readonly show: (text: string) => void) {
    pipe.on("readable", () => this.#drain());
  }

  #drain(): void {
    for (;;) {
      const chunk = this.pipe.read(); // or-here
      const text = chunk.toString("utf8"); // expect
      if (chunk === null) break; // or-here
      this.show(text);
    }
  }
}
