declare function useEffect(run: () => void | (() => void), inputs?: unknown[]): void;
declare function useRef<T>(value: T): { current: T };

export function useHint(show: (visible: boolean) => void) {
  const opening = useRef<number | undefined>(undefined);
  const closing = useRef<number | undefined>(undefined);
  useEffect(() => () => window.clearTimeout(opening.current), []);
  return {
    enter() {
      window.clearTimeout(opening.current);
      opening.current = window.setTimeout(() => show(true), 700);
    },
    leave() {
      window.clearTimeout(closing.current);
      closing.current = window.setTimeout(() => show(false), 5_000); // expect
    },
  };
}
