export class Pool {
  #links = [];
  add(link) {
    this.#links.push(link);
  }
  remove(link) {
    link.close(() => {
      this.#links[this.#links.indexOf(link)] = null; // expect
    });
  }
}
