declare function useEffect(run: () => void | (() => void), inputs?: unknown[]): void;

export function useAutosave(enabled: () => Promise<boolean>, save: () => void): void {
  useEffect(() => {
    void enabled().then((yes) => {
      if (yes) window.addEventListener("blur", save); // expect
    });
    return () => window.removeEventListener("blur", save);
  }, [enabled, save]);
}
