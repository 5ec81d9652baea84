interface Entity {
  id: number;
  mesh: object;
}

export class Bag {
  private readonly entities: Entity[] = [];
  private count = 0;

  add(entity: Entity): void {
    this.entities[this.count] = entity;
    this.count++;
  }

  remove(entity: Entity): boolean { // or-here
    const at = this.entities.indexOf(entity);
    if (at < 0 || at >= this.count) return false;
    const last = this.count - 1;
    this.entities[at] = this.entities[last]; // or-here
    this.count = last; // expect
    return true;
  }
}
