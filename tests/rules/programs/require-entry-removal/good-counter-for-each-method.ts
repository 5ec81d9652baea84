import { createServer } from "node:http";

const hits = new Map<"read" | "write", number>();
export const server = createServer((request, response) => {
  const kind = request.method === "GET" ? "read" : "write";
  hits.set(kind, (hits.get(kind) ?? 0) + 1);
  response.end();
});
