import { EventEmitter } from "node:events";

export class RoomWatcher extends EventEmitter {
  constructor(private readonly client: EventEmitter, room: string) {
    super();
    this.client.on("timeline", (where: string, text: string) => { // expect
      if (where === room) this.emit("message", text);
    });
  }

  stop(): void { // or-here
    this.removeAllListeners(); // or-here
  }
}
