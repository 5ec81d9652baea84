const undoers = [];

export function stub(target, name, fake) {
  const real = target[name];
  target[name] = fake;
  undoers.push(() => {
    target[name] = real;
  });
}

export function restoreAll() {
  for (let i = 0; i < undoers.length; i++) { // expect
    const undo = undoers.pop(); // or-here
    undo();
  }
}
