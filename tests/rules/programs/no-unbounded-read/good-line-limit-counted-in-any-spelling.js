// preset: strict
import { createInterface } from "node:readline";
import { Transform } from "node:stream";

function byPrefix(max) {
  let run = 0;
  return new Transform({
    transform(bytes, encoding, next) {
      for (const byte of bytes) {
        if (byte === 10) run = 0;
        else if (++run > max) return next(new RangeError("line too long"));
      }
      next(null, bytes);
    },
  });
}

function byChoice(max) {
  let run = 0;
  return new Transform({
    transform(bytes, encoding, next) {
      for (const byte of bytes) {
        run = byte === 10 ? 0 : run + 1;
        if (run > max) return next(new RangeError("line too long"));
      }
      next(null, bytes);
    },
  });
}

createInterface({ input: process.stdin.pipe(byPrefix(80)) }).on("line", (line) => console.log(line));
createInterface({ input: process.stdin.pipe(byChoice(80)) }).on("line", (line) => console.log(line));
