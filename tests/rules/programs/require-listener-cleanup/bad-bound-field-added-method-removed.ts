import type { EventEmitter } from "node:events";

export class ThemeSync {
  theme = "light";
  private readonly boundApply = this.apply.bind(this);

  constructor(private readonly settings: EventEmitter) {
    this.settings.on("theme", this.boundApply); // or-here
  }

  private apply(theme: string) {
    this.theme = theme;
  }

  close() { // or-here
    this.settings.off("theme", this.apply); // expect
  }
}
