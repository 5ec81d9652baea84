declare function watch<T>(source: () => T, run: (value: T, old: T, onCleanup: (undo: () => void) => void) => void): () => void;

export function useRates(currency: () => string, load: (currency: string) => void): void {
  watch(currency, (current, _old, onCleanup) => {
    const poll = setInterval(() => load(current), 3_000);
    onCleanup(() => clearInterval(poll));
  });
}
