import type { EventEmitter } from "node:events";

const recent: number[] = [];

export function sample(sensor: EventEmitter): () => number {
  sensor.on("reading", (value: number) => {
    recent.unshift(value);
    recent.length = Math.min(recent.length, 100);
  });
  return () => Math.max(...recent);
}
