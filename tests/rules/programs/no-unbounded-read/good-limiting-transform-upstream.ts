import { Transform, type Readable } from "node:stream";

function limitBytes(max: number): Transform {
  let seen = 0;
  return new Transform({
    transform(chunk: Buffer, _encoding, next) {
      seen += chunk.length;
      if (seen > max) next(new RangeError("too large"));
      else next(null, chunk);
    },
  });
}

export async function attachment(upload: Readable): Promise<Buffer> {
  const chunks: Buffer[] = [];
  const limited = upload.pipe(limitBytes(5_000_000));
  for await (const chunk of limited) chunks.push(chunk);
  return Buffer.concat(chunks);
}
