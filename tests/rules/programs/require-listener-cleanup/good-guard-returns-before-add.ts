declare function useEffect(run: () => void | (() => void), deps?: unknown[]): void;

export function useScrolled(ref: { current: HTMLElement | null }, enabled: boolean, tell: (top: number) => void) {
  useEffect(() => {
    const pane = ref.current;
    if (!enabled || !pane) return;
    const scrolled = () => {
      if (pane.scrollTop < 0) return;
      tell(pane.scrollTop);
    };
    pane.addEventListener("scroll", scrolled);
    const release = () => pane.removeEventListener("scroll", scrolled);
    return release;
  }, [ref, enabled, tell]);
}
