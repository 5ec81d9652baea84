import { promisify } from "node:util";
import zlib from "node:zlib";

const gunzip = promisify(zlib.gunzip);

export const promised = (packed) => gunzip(packed); // expect
export const calledBack = (packed, done) => zlib.brotliDecompress(packed, (error, plain) => done(error, plain)); // expect
export const tuned = (packed) => zlib.unzipSync(packed, { chunkSize: 1024 }); // expect
export function handedOn(packed, callback) {
  zlib.inflate(packed, callback); // expect
}
