import type { EventEmitter } from "node:events";

export class ConfigMirror {
  values: unknown;
  readonly #copy = (values: unknown) => { this.values = values; };

  constructor(private readonly source: EventEmitter) {
    source.addListener("reload", this.#copy);
  }
  close() {
    this.#detach();
    this.values = undefined;
  }
  #detach() {
    const { source } = this;
    source.off("reload", this.#copy);
  }
}
