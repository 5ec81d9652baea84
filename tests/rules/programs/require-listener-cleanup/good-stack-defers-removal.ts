import type { EventEmitter } from "node:events";

export async function countWarnings(compiler: EventEmitter, build: () => Promise<void>): Promise<number> {
  let warnings = 0;
  const count = () => warnings++;
  using stack = new DisposableStack();
  compiler.on("warning", count);
  stack.defer(() => compiler.off("warning", count));
  await build();
  return warnings;
}
