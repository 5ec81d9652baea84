export class Track {
  #frames = [];
  #last = 0;
  add(frame) {
    this.#frames.push(frame);
  }
  at(time) {
    let i = this.#last + 1;
    while (this.#frames[i].time > time) i--;
    while (this.#frames[i].time < time) i++;
    this.#last = i;
    return this.#frames[i];
  }
}
