import type { EventEmitter } from "node:events";

export class UnreadBadge {
  count = 0;
  private readonly undo: Array<() => void> = [];

  constructor(mailbox: EventEmitter) {
    const bump = () => this.count++;
    mailbox.on("mail", bump);
    this.undo.push(() => mailbox.off("mail", bump));
  }

  destroy() {
    for (const step of this.undo.splice(0)) step();
  }
}
