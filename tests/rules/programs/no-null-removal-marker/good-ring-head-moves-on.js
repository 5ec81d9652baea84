export class Ring {
  constructor() {
    this._cells = new Array(64);
    this._head = 0;
    this._tail = 0;
  }
  add(job) {
    if (((this._tail + 1) & 63) === this._head) throw new Error("full");
    this._cells[this._tail] = job;
    this._tail = (this._tail + 1) & 63;
  }
  removeFirst() {
    if (this._head === this._tail) return undefined;
    const job = this._cells[this._head];
    this._cells[this._head] = undefined;
    this._head = (this._head + 1) & 63;
    return job;
  }
}
