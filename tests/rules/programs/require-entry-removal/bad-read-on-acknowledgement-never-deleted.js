export class Courier {
  constructor(link) {
    this.link = link;
    this.nextId = 1;
    this.callbacks = {};
    link.on("ack", (packet) => this.callbacks[packet.id]?.(packet));
  }
  send(body, done) {
    const id = this.nextId++;
    this.callbacks[id] = done; // expect
    this.link.write({ id, body });
  }
}
