export class Scene {
  #children = [];
  add(child) {
    this.#children.push(child);
  }
  removeChild(child) {
    const at = this.#children.indexOf(child);
    if (at === -1) return;
    this.#children[at] = null;
    this.#children.splice(at, 1);
    child.parent = null;
  }
}
