const HEAD = { prev: null, next: null, task: null };
HEAD.prev = HEAD.next = HEAD;

export function schedule(task) {
  const node = { prev: HEAD.prev, next: HEAD, task };
  HEAD.prev.next = node;
  HEAD.prev = node;
}

export function runAll() {
  while (HEAD.next !== HEAD) {
    const node = HEAD.next;
    HEAD.next = node.next;
    node.next.prev = HEAD;
    node.task();
  }
}
