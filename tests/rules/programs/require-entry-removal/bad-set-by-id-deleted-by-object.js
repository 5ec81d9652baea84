export class Fleet {
  #rides = new Map();
  begin(ride) {
    this.#rides.set(ride.id, ride); // expect
  }
  finish(ride) {
    this.#rides.delete(ride); // or-here
  }
  find(id) { return this.#rides.get(id); }
}
