import type { Server } from "node:net";

export function keepAlive(server: Server): void {
  server.on("connection", (peer) => {
    setInterval(() => peer.write("ping\n"), 25_000); // expect
  });
}
