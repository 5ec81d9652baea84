import type { EventEmitter } from "node:events";

export async function* changes(store: EventEmitter): AsyncGenerator<number> {
  let version = 0;
  let wake = () => {};
  const bump = () => {
    version++;
    wake();
  };
  store.on("change", bump);
  try {
    for (;;) {
      await new Promise<void>((resolve) => (wake = resolve));
      yield version;
    }
  } finally {
    store.removeListener("change", bump);
  }
}
