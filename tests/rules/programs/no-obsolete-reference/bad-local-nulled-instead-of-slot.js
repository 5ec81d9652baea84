export class IdleQueue {
  #tasks = [];
  #head = 0;

  enqueue(callback, context) {
    this.#tasks.push({ callback, context });
  }

  drain() { // or-here
    while (this.#head < this.#tasks.length) { // or-here
      let task = this.#tasks[this.#head++]; // expect
      task.callback.call(task.context);
      task = null;
    }
  }
}
