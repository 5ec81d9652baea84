import { createReadStream } from "node:fs";
import { text } from "node:stream/consumers";

export const ownFile = () => text(createReadStream("settings.json"));
export const limited = (req, limitBytes) => text(req.pipe(limitBytes(1024)));
export const rows = (collection, req) => collection.find(req.query).toArray();
export const firstFew = (req) => req.take(4).toArray();
