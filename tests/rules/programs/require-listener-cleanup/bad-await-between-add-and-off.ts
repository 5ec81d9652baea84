import type { EventEmitter } from "node:events";

export class Firmware {
  readonly #device: EventEmitter & { flash(image: Uint8Array): Promise<void> };

  constructor(device: EventEmitter & { flash(image: Uint8Array): Promise<void> }) {
    this.#device = device;
  }

  async install(image: Uint8Array, bar: { value: number }) {
    const advance = (share: number) => (bar.value = share);
    this.#device.on("progress", advance); // expect
    await this.#device.flash(image); // or-here
    this.#device.off("progress", advance); // or-here
  }
}
