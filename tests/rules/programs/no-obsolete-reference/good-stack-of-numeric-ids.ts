type NodeId = number;

export class Worklist {
  private readonly ids: NodeId[] = [];
  private size = 0;

  push(id: NodeId): void {
    this.ids[this.size++] = id;
  }

  pop(): NodeId {
    return this.ids[--this.size];
  }

  clear(): void {
    this.size = 0;
  }
}
