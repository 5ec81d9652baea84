interface Folder {
  id: string;
  links: Folder[];
}

export class Walker {
  #visited = new Set<string>();

  count(folder: Folder, depth = 0): number {
    if (depth === 0) this.#visited = new Set();
    if (this.#visited.has(folder.id)) return 0;
    this.#visited.add(folder.id);
    let total = 1;
    for (const link of folder.links) total += this.count(link, depth + 1);
    return total;
  }
}
