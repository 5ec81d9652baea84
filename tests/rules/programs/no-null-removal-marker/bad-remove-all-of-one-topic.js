export class Topics {
  #handlers = {};
  subscribe(topic, handler) {
    this.#handlers[topic] = [handler];
  }
  removeAll(topic) {
    this.#handlers[topic] = null; // expect
  }
}
