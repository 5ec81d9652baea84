declare function useEffect(effect: () => void | (() => void), deps: unknown[]): void;

const ACTIVITY = ["keydown", "pointerdown", "wheel"] as const;

export function useActivity(touch: () => void) {
  useEffect(() => {
    for (const type of ACTIVITY) document.addEventListener(type, touch, true);
    return () => {
      ACTIVITY.forEach((name) => document.removeEventListener(name, touch, { capture: true }));
    };
  }, [touch]);
}
