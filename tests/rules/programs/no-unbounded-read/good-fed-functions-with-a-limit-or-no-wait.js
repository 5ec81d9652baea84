import { Writable } from "node:stream";

export function sink(max, pieces = []) {
  let size = 0;
  return new Writable({
    write(piece, encoding, next) {
      pieces.push(piece);
      size += piece.length;
      next(size > max ? new RangeError("too large") : undefined);
    },
  });
}

export class Sink extends Writable {
  text = "";
  _write(piece, encoding, next) {
    this.text += piece;
    if (this.text.length > 4096) return next(new RangeError("too large"));
    next();
  }
}

export class Builder {
  parts = [];
  append(chunk) {
    this.parts.push(chunk);
  }
}

export class Tokenizer {
  tokens = [];
  parse(buffer) {
    this.tokens = [];
    for (const byte of buffer) this.tokens.push(byte);
  }
}
