const clocks = [];

export function animate(clock) {
  clocks.push(new WeakRef(clock));
}

setInterval(() => {
  for (let i = clocks.length; i--; ) {
    const clock = clocks[i].deref();
    if (clock) {
      clock.tick();
      continue;
    }
    clocks.splice(i, 1);
  }
}, 1000);
