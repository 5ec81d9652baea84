export class Reactive {
  static #raw = new Map(); // expect

  static wrap(target, handler) {
    const proxy = new Proxy(target, handler);
    Reactive.#raw.set(proxy, target);
    return proxy;
  }

  static unwrap(value) {
    return Reactive.#raw.get(value) ?? value;
  }
}
