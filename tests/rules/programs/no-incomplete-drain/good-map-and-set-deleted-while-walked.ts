export class Presence {
  readonly #lastSeen = new Map<string, number>();
  readonly #typing = new Set<string>();

  ping(user: string): void {
    this.#lastSeen.set(user, Date.now());
    this.#typing.add(user);
  }

  remove(user: string): void {
    this.#lastSeen.delete(user);
  }

  expire(before: number): void {
    this.#lastSeen.forEach((seen, user) => {
      if (seen < before) this.remove(user);
    });
    for (const user of this.#typing) if (!this.#lastSeen.has(user)) this.#typing.delete(user);
  }
}
