import { Transform, type Readable } from "node:stream";
function limitBytes(max: number): Transform {
  let passed = 0;
  return new Transform({
    transform(chunk: Buffer, _encoding, next) {
      passed += chunk.length;
      if (passed > max) next(new RangeError("too large"));
      else next(null, chunk);
    },
  });
}
export async function formBody(request: Readable): Promise<Buffer> {
  const parts: Buffer[] = [];
  for await (const part of request.pipe(limitBytes(1 << 20))) parts.push(part);
  return Buffer.concat(parts);
}
