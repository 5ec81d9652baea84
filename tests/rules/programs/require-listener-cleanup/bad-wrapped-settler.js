export function waitFor(bus, ms) {
  return new Promise((resolve) => {
    const done = once(resolve);
    bus.once("answer", (answer) => done(answer)); // expect
    setTimeout(() => done(null), ms);
  });
}
