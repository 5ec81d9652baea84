// preset: recommended
import https from "node:https";
import net from "node:net";
import { createGunzip } from "node:zlib";

net.createServer((link) => {
  let greeting = "";
  link.on("data", (piece) => (greeting += piece)); // expect
});

export function takeForm(form, parts) {
  form.on("file", (field, contents) => contents.on("data", (piece) => parts.push(piece))); // expect
}

export function takeRaw(context, parts) {
  context.req.on("data", (piece) => parts.push(piece)); // expect
}

export async function unpack(packed, parts) {
  for await (const chunk of packed.pipe(createGunzip())) parts.push(chunk); // expect
}

export function preview(url, parts) {
  https.get(url, (answer) => answer.on("data", (piece) => parts.push(piece))); // expect
}

export async function profileOf(domain, parts) {
  const { body } = await fetch(`https://${domain}/profile`);
  for await (const chunk of body) parts.push(chunk); // expect
}
