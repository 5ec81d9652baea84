import { createServer } from "node:http";

export const server = createServer(async (req, res) => {
  let size = 0;
  req.on("data", (chunk: Buffer) => (size += chunk.length));
  const complete = await new Promise<boolean>((resolve) => {
    req.on("end", () => resolve(true));
    req.on("error", () => resolve(false));
  });
  res.statusCode = complete ? 200 : 400;
  res.end(String(size));
});
