import type { IncomingMessage, ServerResponse } from "node:http";

declare function renderPage(url: string): string;

const rendered = new Map<string, string>(); // expect

export const handle = (request: IncomingMessage, response: ServerResponse): void => {
  const url = request.url?.toLowerCase() ?? "/";
  const cache = rendered;
  let html = cache.get(url);
  if (typeof html === "undefined") {
    html = renderPage(url);
    cache.set(url, html); // or-here
  }
  response.end(html);
};
