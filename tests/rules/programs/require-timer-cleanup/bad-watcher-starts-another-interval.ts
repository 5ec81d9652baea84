declare function watch<T>(source: () => T, run: (value: T, old: T, onCleanup: (undo: () => void) => void) => void): () => void;
declare function onUnmounted(hook: () => unknown): void;

export function useQuotes(symbol: () => string, load: (symbol: string) => void): void {
  let poll: number | undefined;
  watch(symbol, (current) => {
    poll = window.setInterval(() => load(current), 3_000); // expect
  });
  onUnmounted(() => window.clearInterval(poll));
}
