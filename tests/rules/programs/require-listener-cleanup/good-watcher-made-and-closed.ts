import { watch, type FSWatcher } from "node:fs";

export class ConfigReloader {
  #watcher: FSWatcher;
  generation = 0;

  constructor(path: string) {
    this.#watcher = watch(path);
    this.#watcher.on("change", () => this.generation++).on("error", () => this.close());
  }

  close() {
    this.#watcher.close();
  }
}
