import type { Readable } from "node:stream";

export class Shipper {
  private pending = "";

  constructor(source: Readable, private readonly ship: (text: string) => void) {
    source.on("data", (text: string) => {
      this.pending += text;
      if (this.pending.length >= 32_768) this.flush();
    });
    source.on("end", () => this.flush());
  }

  private flush() {
    this.ship(this.pending);
    this.pending = "";
  }
}
