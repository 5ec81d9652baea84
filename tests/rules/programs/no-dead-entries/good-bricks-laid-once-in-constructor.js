export class Wall {
  #bricks = [];

  constructor() {
    for (let column = 0; column < 12; column++) this.#bricks.push({ column, destroyed: false });
  }

  hit(column) {
    this.#bricks[column].destroyed = true;
  }

  get cleared() {
    return this.#bricks.every((brick) => brick.destroyed);
  }
}
