export function capped(socket, deliver, max) {
  let pending = Buffer.alloc(0);
  socket.on("data", (piece) => {
    pending = Buffer.concat([pending, piece]);
    while (pending.length >= 4) {
      const size = pending.readUInt32BE(0);
      if (size > max) return socket.destroy();
      if (pending.length < 4 + size) break;
      deliver(pending.subarray(4, 4 + size));
      pending = pending.subarray(4 + size);
    }
  });
}

export function short(socket, deliver) {
  let pending = Buffer.alloc(0);
  socket.on("data", (piece) => {
    pending = Buffer.concat([pending, piece]);
    while (pending.length >= 2 && pending.length >= 2 + pending.readUInt16BE(0)) {
      deliver(pending.subarray(2, 2 + pending.readUInt16BE(0)));
      pending = pending.subarray(2 + pending.readUInt16BE(0));
    }
  });
}
