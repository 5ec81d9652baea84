export class Tree {
  static #parents = new WeakMap();

  append(child) {
    const ref = new WeakRef(this);
    Tree.#parents.set(child, ref);
  }

  get parent() {
    return Tree.#parents.get(this)?.deref();
  }
}
