import { Readable } from "node:stream";
import type { Socket } from "node:net";
export class Tunnel extends Readable {
  constructor(private readonly socket: Socket) {
    super();
    socket.on("data", (packet: Buffer) => {
      if (!this.push(packet)) socket.pause();
    });
    socket.on("end", () => this.push(null));
  }
  override _read(): void {
    this.socket.resume();
  }
}
