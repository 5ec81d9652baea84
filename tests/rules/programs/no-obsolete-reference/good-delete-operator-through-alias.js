export function createWaiters() {
  const waiters = [];
  let head = 0;
  let tail = 0;
  return {
    wait() {
      return new Promise((resolve, reject) => {
        waiters[tail++] = { resolve, reject };
      });
    },
    wake(value) {
      if (head === tail) return;
      const list = waiters;
      const at = head++;
      const waiter = list[at];
      delete list[at];
      waiter.resolve(value);
    },
  };
}
