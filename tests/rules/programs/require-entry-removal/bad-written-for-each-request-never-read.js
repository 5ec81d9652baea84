import http from "node:http";
import { randomUUID } from "node:crypto";

const startedAt = Object.create(null);
export const server = http.createServer((request, response) => {
  const id = randomUUID();
  startedAt[id] = Date.now(); // expect
  response.end(id);
});
