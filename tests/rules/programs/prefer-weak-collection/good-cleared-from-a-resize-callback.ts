export class Layout {
  #boxes?: Map<Element, DOMRect>;

  readonly onResize = (): void => this.#boxes?.clear();

  boxOf(element: Element): DOMRect {
    this.#boxes ??= new Map();
    if (!this.#boxes.has(element)) this.#boxes.set(element, element.getBoundingClientRect());
    return this.#boxes.get(element)!;
  }
}
