interface Link { key: string; newer: Link | null; older: Link | null }
export class Recency {
  private index = new Map<string, Link>();
  private oldest: Link | null = null;
  private newest: Link | null = null;
  evict(link: Link): void {
    if (link.older) link.older.newer = link.newer;
    else this.oldest = link.newer;
    if (link.newer) link.newer.older = link.older;
    else this.newest = link.older;
    link.newer = link.older = null;
    this.index.delete(link.key);
  }
}
