declare function watch<T>(source: () => T, run: (value: T, old: T, onCleanup: (undo: () => void) => void) => void): () => void;
declare function onMounted(hook: () => unknown): void;

// Outside the hook there is no current scope to stop the watcher.
export function useSharedFilter(store: { filter: string }, apply: (filter: string) => void): void {
  onMounted(() => {
    setTimeout(() => {
      watch(() => store.filter, apply); // expect
    }, 100);
  });
}
