declare function useEffect(run: () => void | (() => void), inputs?: unknown[]): void;

export function useSeen(footer: Element, header: Element, seen: () => void): void {
  useEffect(() => {
    const observer = new IntersectionObserver(seen); // or-here
    observer.observe(footer); // expect
    return () => observer.unobserve(header); // or-here
  }, [footer, header, seen]);
}
