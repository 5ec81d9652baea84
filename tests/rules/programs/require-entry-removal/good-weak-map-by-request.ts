import { createServer, type IncomingMessage } from "node:http";

const arrivals = new WeakMap<IncomingMessage, number>();
export const server = createServer((request, response) => {
  arrivals.set(request, Date.now());
  response.end(String(arrivals.get(request)));
});
