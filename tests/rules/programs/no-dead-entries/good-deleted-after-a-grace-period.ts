interface Transfer {
  state: "running" | "cancelled";
  received: number;
}

export class Transfers {
  readonly #byId = new Map<string, Transfer>();

  start(id: string): void {
    this.#byId.set(id, { state: "running", received: 0 });
  }

  cancel(id: string): void {
    const transfer = this.#byId.get(id);
    if (!transfer) return;
    transfer.state = "cancelled";
    setTimeout(() => this.#forget(id), 5000);
  }

  isCancelled(id: string): boolean {
    return this.#byId.get(id)?.state === "cancelled";
  }

  #forget(id: string): void {
    const table = this.#byId;
    table.delete(id);
  }
}
