declare function useEffect(run: () => void | (() => void), inputs?: unknown[]): void;

export function useTheme(store: { subscribe(run: () => void): () => void }, repaint: () => void): void {
  useEffect(() => store.subscribe(repaint), [store, repaint]);
}
