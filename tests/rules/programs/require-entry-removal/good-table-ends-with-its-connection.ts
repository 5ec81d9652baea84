import { createServer } from "node:net";

export const server = createServer((socket) => {
  const seen = new Set<string>();
  socket.on("data", (chunk) => {
    const word = chunk.toString();
    socket.write(seen.has(word) ? "again" : "new");
    seen.add(word);
  });
});
