import type { EventEmitter } from "node:events";

type Device = EventEmitter & { flash(image: Uint8Array): Promise<void> };

export async function flash(device: Device, image: Uint8Array) {
  device.on("progress", (percent: number) => console.log(`${percent}%`));
  try {
    await device.flash(image);
  } finally {
    device.removeAllListeners("progress");
  }
}
