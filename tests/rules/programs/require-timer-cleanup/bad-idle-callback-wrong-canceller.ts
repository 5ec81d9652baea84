declare function useEffect(run: () => void | (() => void), inputs?: unknown[]): void;

export function usePrefetch(warm: () => void): void {
  useEffect(() => {
    const job = requestIdleCallback(warm); // expect
    return () => cancelAnimationFrame(job); // or-here
  }, [warm]);
}
