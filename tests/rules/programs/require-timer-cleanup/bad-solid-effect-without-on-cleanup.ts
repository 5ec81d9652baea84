declare function createEffect(hook: () => unknown): void;

export function createBlink(pace: () => number, toggle: () => void): void {
  createEffect(() => {
    setInterval(toggle, pace()); // expect
  });
}
