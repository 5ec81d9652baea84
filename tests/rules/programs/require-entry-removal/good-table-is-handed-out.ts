import type { Server, Socket } from "node:net";
declare function reapClosed(sockets: Set<Socket>): void;

const sockets = new Set<Socket>();
export function supervise(server: Server): void {
  server.on("connection", (socket) => {
    sockets.add(socket);
    reapClosed(sockets);
  });
}
