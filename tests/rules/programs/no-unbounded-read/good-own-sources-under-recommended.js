// preset: recommended
import fs from "node:fs";
import https from "node:https";
import net from "node:net";
import zlib from "node:zlib";

const FEED = "https://feed.invalid";

export function news(topic, parts) {
  https.get(`${FEED}/${topic}`, (res) => res.on("data", (piece) => parts.push(piece)));
}

function download(url, parts) {
  const request = https.request(url);
  request.on("response", (message) => message.on("data", (piece) => parts.push(piece)));
}
download(FEED, []);

export function ask(path, parts) {
  const socket = net.connect({ path });
  socket.on("data", (piece) => parts.push(piece));
}

export async function load(file, parts) {
  for await (const chunk of fs.createReadStream(file).pipe(zlib.createGunzip())) parts.push(chunk);
  return zlib.gunzipSync(fs.readFileSync(file));
}

export function gather(stream, parts) {
  stream.on("data", (piece) => parts.push(piece));
  process.stdin.on("data", (piece) => parts.push(piece));
}
