import { PassThrough } from "node:stream";

export function digest(input, hash) {
  input.on("readable", () => {
    const chunk = input.read();
    if (Buffer.isBuffer(chunk)) hash.update(chunk);
    console.log(input.read()?.length);
  });
}

export function echo(text) {
  const stream = new PassThrough();
  stream.write(text);
  return stream.read().toString();
}
