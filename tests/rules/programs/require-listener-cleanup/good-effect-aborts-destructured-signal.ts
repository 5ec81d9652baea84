declare function useEffect(run: () => void | (() => void), inputs?: unknown[]): void;

export function usePointer(move: (x: number) => void): void {
  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    window.addEventListener("pointermove", (event) => move(event.clientX), { signal, passive: true });
    return () => controller.abort();
  }, [move]);
}
