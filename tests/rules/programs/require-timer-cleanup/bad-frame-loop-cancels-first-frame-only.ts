declare function useEffect(run: () => void | (() => void), inputs?: unknown[]): void;

export function useSnow(draw: () => void): void {
  useEffect(() => {
    const step = () => {
      draw();
      requestAnimationFrame(step); // expect
    };
    const first = requestAnimationFrame(step);
    return () => cancelAnimationFrame(first); // or-here
  }, [draw]);
}
