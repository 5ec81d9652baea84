import type { Socket } from "node:net";

export class ProxyHandshake {
  #head = "";

  constructor(private readonly socket: Socket, private readonly ready: (head: string) => void) {
    socket.on("data", this.#receive); // or-here
  }

  #receive = (bytes: Buffer): void => { // or-here
    this.#head += bytes.toString("latin1"); // expect
    const end = this.#head.indexOf("\r\n\r\n");
    if (end < 0) return;
    this.socket.off("data", this.#receive);
    this.ready(this.#head.slice(0, end));
  };
}
