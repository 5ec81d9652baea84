declare function useEffect(effect: () => void | (() => void), deps: unknown[]): void;

export function useColorScheme(setDark: (dark: boolean) => void) {
  useEffect(() => {
    const query = window.matchMedia("(prefers-color-scheme: dark)");
    query.addEventListener("change", (e) => setDark(e.matches)); // or-here
    return () => {
      query.removeEventListener("change", (e) => setDark(e.matches)); // expect
    };
  }, [setDark]);
}
