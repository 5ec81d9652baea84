export class Mailbox<T> {
  readonly #ring = new Array<T | undefined>(1024);
  #read = 0;
  #write = 0;

  enqueue(message: T): boolean {
    const next = (this.#write + 1) & 1023;
    if (next === this.#read) return false;
    this.#ring[this.#write] = message;
    this.#write = next;
    return true;
  }

  dequeue(): T | undefined { // or-here
    if (this.#read === this.#write) return undefined;
    const message = this.#ring[this.#read]; // or-here
    this.#read = (this.#read + 1) & 1023; // expect
    return message;
  }
}
