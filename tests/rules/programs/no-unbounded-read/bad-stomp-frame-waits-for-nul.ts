import type { Socket } from "node:net";
export class StompConnection {
  #pending: Buffer = Buffer.alloc(0);
  constructor(socket: Socket, onFrame: (frame: Buffer) => void) {
    socket.on("data", (bytes: Buffer) => { // or-here
      this.#pending = Buffer.concat([this.#pending, bytes]); // expect
      let end: number;
      while ((end = this.#pending.indexOf(0)) !== -1) {
        onFrame(this.#pending.subarray(0, end));
        this.#pending = this.#pending.subarray(end + 1);
      }
    });
  }
}
