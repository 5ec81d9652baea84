import { createServer, type Socket } from "node:net";

const peers: Socket[] = [];
export const relay = createServer((peer) => {
  peers.push(peer); // expect
  peer.on("data", (chunk) => peers.forEach((other) => other.write(chunk)));
});
