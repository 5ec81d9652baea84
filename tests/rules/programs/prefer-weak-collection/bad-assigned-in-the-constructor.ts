interface SyntaxNode {
  kind: string;
  children: SyntaxNode[];
}

export class Depths {
  private readonly known: Map<SyntaxNode, number>; // expect

  constructor() {
    this.known = new Map(); // or-here
  }

  of(node: SyntaxNode): number {
    const earlier = this.known.get(node);
    if (earlier !== undefined) return earlier;
    const depth = 1 + Math.max(0, ...node.children.map((child) => this.of(child)));
    this.known.set(node, depth);
    return depth;
  }
}
