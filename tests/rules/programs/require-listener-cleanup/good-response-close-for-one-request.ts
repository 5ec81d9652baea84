import type { IncomingMessage, ServerResponse } from "node:http";

declare function renderReport(path: string, signal: AbortSignal): Promise<string>;

export async function serveReport(req: IncomingMessage, res: ServerResponse) {
  const gone = new AbortController();
  res.on("close", () => gone.abort());
  try {
    res.end(await renderReport(req.url ?? "/", gone.signal));
  } catch {
    res.writeHead(500).end();
  }
}
