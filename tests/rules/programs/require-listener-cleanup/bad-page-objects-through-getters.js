export class Caret {
  constructor(view) {
    const body = view.getDocument().body;
    body.addEventListener("keydown", () => this.blink()); // expect
  }
  dispose() {}
}

export function useWidth(report) {
  const host = useHost();
  useEffect(() => {
    const measure = throttle(report, 100);
    const timer = host.setInterval(measure, 1000);
    host.getOwnerWindow().addEventListener("resize", measure); // expect
    return () => clearInterval(timer);
  });
}
