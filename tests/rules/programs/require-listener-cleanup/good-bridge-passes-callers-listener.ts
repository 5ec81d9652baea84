import type { EventEmitter } from "node:events";

export function createUpdaterApi(ipc: EventEmitter) {
  return {
    onDownloaded(listener: (version: string) => void) {
      ipc.on("update-downloaded", listener);
    },
    offDownloaded(listener: (version: string) => void) {
      ipc.removeListener("update-downloaded", listener);
    },
  };
}
