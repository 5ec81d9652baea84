import type { Server } from "node:net";

const openByAddress = new Map<string, number>();

export function limit(server: Server): void {
  server.on("connection", (socket) => {
    const address = socket.remoteAddress ?? "";
    openByAddress.set(address, (openByAddress.get(address) ?? 0) + 1); // expect
    socket.on("close", () => openByAddress.set(address, openByAddress.get(address)! - 1)); // or-here
  });
}
