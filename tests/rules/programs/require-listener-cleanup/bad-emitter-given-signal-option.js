import { EventEmitter } from "node:events";

export const bus = new EventEmitter();

export async function collectWarnings(build) {
  const warnings = [];
  const scope = new AbortController();
  bus.on("warning", (text) => warnings.push(text), { signal: scope.signal }); // expect
  try {
    await build();
  } finally {
    scope.abort(); // or-here
  }
  return warnings;
}
