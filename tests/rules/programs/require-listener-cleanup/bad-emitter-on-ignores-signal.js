import { EventEmitter } from "node:events";

export const indexer = new EventEmitter();

export async function countIndexed(work) {
  const scope = new AbortController();
  let count = 0;
  indexer.on("indexed", () => count++, { signal: scope.signal }); // expect
  try {
    await work();
    return count;
  } finally {
    scope.abort();
  }
}
