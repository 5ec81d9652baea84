export class Loader {
  static readonly #inFlight = new Map<string, Promise<string>>();

  static load(key: string, read: (key: string) => Promise<string>): Promise<string> {
    let pending = Loader.#inFlight.get(key);
    if (!pending) {
      pending = read(key).finally(() => this.#inFlight.delete(key));
      Loader.#inFlight.set(key, pending);
    }
    return pending;
  }
}
