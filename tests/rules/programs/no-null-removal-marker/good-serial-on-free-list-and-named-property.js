export class Calls {
  #slots = [];
  #free = [];
  add(call) {
    return this.#slots.push(call);
  }
  remove(id) {
    this.#slots[id - 1] = null;
    this.#free.push(id);
  }
}

export class Directive {
  addRenderer(renderer) {
    this.element[this.rendererProperty] = renderer;
  }
  removeRenderer() {
    this.element[this.rendererProperty] = null;
  }
}
