export class Reservoir {
  #kept = [];
  #seen = 0;
  offer(item) {
    this.#seen++;
    this.#kept[Math.floor(Math.random() * this.#seen)] = item;
  }
  retract() {
    this.#seen--;
  }
}
