declare function useEffect(run: () => void | (() => void), deps?: unknown[]): void;

const ACTIVITY = ["pointermove", "keydown", "touchstart"] as const;

export function useActivity(poke: () => void) {
  useEffect(() => {
    ACTIVITY.forEach((type) => window.addEventListener(type, poke, { passive: true }));
    return () => {
      for (const name of ACTIVITY) window.removeEventListener(name, poke);
    };
  }, [poke]);
}
