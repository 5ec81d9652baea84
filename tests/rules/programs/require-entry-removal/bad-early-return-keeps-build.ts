export class Builder {
  private readonly active = new Map<string, number>();
  build(id: string, sources: string[]): number {
    this.active.set(id, Date.now()); // expect
    if (sources.length === 0) return 0;
    const size = sources.join("").length;
    this.active.delete(id);
    return size;
  }
}
