// preset: recommended
import http from "node:http";

async function drain(input) {
  const pieces = [];
  for await (const chunk of input) pieces.push(chunk); // expect
  return Buffer.concat(pieces);
}

http.createServer(async (incoming, outgoing) => outgoing.end(await drain(incoming)));
