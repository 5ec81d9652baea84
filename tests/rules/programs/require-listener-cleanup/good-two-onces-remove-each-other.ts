import type { Server } from "node:net";

export function listening(server: Server, path: string): Promise<void> {
  return new Promise((resolve, reject) => {
    const up = () => {
      server.off("error", failed);
      resolve();
    };
    const failed = (error: Error) => {
      server.off("listening", up);
      reject(error);
    };
    server.once("listening", up).once("error", failed).listen(path);
  });
}
