export function waitFor(bus, ms) {
  return new Promise((resolve, reject) => {
    const done = toCallback(resolve, reject);
    const onAnswer = (answer) => done(null, answer);
    bus.once("answer", onAnswer);
    setTimeout(() => {
      bus.off("answer", onAnswer);
      done(new Error("late"));
    }, ms);
  });
}
