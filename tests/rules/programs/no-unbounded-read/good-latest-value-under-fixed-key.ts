import type { Socket } from "node:net";

export function monitor(sensor: Socket, status: Map<string, string>, lamp: HTMLElement): void {
  sensor.on("data", (reading: Buffer) => {
    status.set("latest", reading.toString());
    lamp.classList.add("live");
  });
}
