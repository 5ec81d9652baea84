import type { EventEmitter } from "node:events";

export class LagMeter {
  lag = 0;
  readonly #sample = (ms: number) => (this.lag = ms);
  #link: EventEmitter | undefined;

  constructor(link: EventEmitter) {
    this.#link = link;
    link.addListener("pong", this.#sample);
  }

  #detach() {
    this.#link?.off("pong", this.#sample);
    this.#link = undefined;
  }

  #reset() {
    this.#detach();
    this.lag = 0;
  }

  [Symbol.dispose]() {
    this.#reset();
  }
}
