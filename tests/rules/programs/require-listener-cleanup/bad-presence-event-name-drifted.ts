import type { EventEmitter } from "node:events";

export class PresenceList {
  readonly names = new Set<string>();
  private joined = (name: string) => this.names.add(name);

  constructor(private room: EventEmitter) {
    room.on("member:joined", this.joined); // or-here
  }

  dispose() { // or-here
    this.room.off("member:join", this.joined); // expect
  }
}
