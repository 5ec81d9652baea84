import { Transform } from "node:stream";

export function frames(socket, deliver) {
  let pending = Buffer.alloc(0);
  socket.on("data", (piece) => {
    pending = Buffer.concat([pending, piece]); // expect
    while (pending.length >= 4) {
      const size = pending.readUInt32BE(0);
      if (pending.length < 4 + size) break;
      deliver(pending.subarray(4, 4 + size));
      pending = pending.subarray(4 + size);
    }
  });
}

export class Frames extends Transform {
  held = Buffer.alloc(0);
  _transform(piece, encoding, next) {
    this.held = Buffer.concat([this.held, piece]); // expect
    for (;;) {
      if (this.held.length < 4) return next();
      const end = 4 + this.held.readUInt32LE(0);
      if (this.held.length < end) return next();
      this.push(this.held.subarray(4, end));
      this.held = this.held.subarray(end);
    }
  }
}
