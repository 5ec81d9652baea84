const NO_CHILDREN: Branch[] = []; // expect

export class Branch {
  #children = NO_CHILDREN; // or-here

  get isLeaf(): boolean {
    return this.#children === NO_CHILDREN;
  }

  append(child: Branch): void {
    this.#children.push(child); // or-here
  }

  prune(): void {
    this.#children = NO_CHILDREN;
  }
}
