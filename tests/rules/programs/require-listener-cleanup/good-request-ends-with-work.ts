import { request, type RequestOptions } from "node:http";

export function statusOf(options: RequestOptions): Promise<number | undefined> {
  return new Promise((resolve, reject) => {
    const outgoing = request(options, (reply) => {
      reply.on("error", reject);
      reply.on("end", () => resolve(reply.statusCode));
      reply.resume();
    });
    outgoing.on("timeout", () => outgoing.destroy(new Error("timed out")));
    outgoing.on("error", reject);
    outgoing.end();
  });
}
