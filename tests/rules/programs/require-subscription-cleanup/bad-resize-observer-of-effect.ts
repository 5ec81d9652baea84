declare function useEffect(run: () => void | (() => void), inputs?: unknown[]): void;

export function usePageWidth(report: (width: number) => void): void {
  useEffect(() => {
    const observer = new ResizeObserver(() => report(document.body.clientWidth)); // or-here
    observer.observe(document.body); // expect
  }, [report]);
}
