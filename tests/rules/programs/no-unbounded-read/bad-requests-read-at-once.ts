import type { IncomingMessage } from "node:http";
import type { Socket } from "node:net";
import consumers, { json as parseAll } from "node:stream/consumers";

export const asJson = (message: IncomingMessage) => parseAll(message); // expect
export const asText = (req: IncomingMessage) => consumers.text(req); // expect
export const asList = (link: Socket) => link.toArray(); // expect
export const asPieces = (request: IncomingMessage) => Array.fromAsync(request); // expect
