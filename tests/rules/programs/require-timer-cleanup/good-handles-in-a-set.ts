export class Reminders {
  readonly #pending = new Set<NodeJS.Timeout>();
  remind(run: () => void, ms: number): void {
    const handle = setTimeout(() => { this.#pending.delete(handle); run(); }, ms);
    this.#pending.add(handle);
  }
  dispose(): void {
    this.#pending.forEach(clearTimeout);
  }
}
