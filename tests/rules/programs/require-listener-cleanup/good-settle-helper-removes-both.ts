import type { EventEmitter } from "node:events";

export function nextDelivery(dock: EventEmitter): Promise<string> {
  return new Promise((resolve, reject) => {
    const detach = () => dock.off("delivered", delivered).off("error", failed);
    function delivered(parcel: string) { detach(); resolve(parcel); }
    function failed(error: Error) { detach(); reject(error); }
    dock.on("delivered", delivered).on("error", failed);
  });
}
