declare function watch<T>(source: () => T, run: (value: T, old: T, onCleanup: (undo: () => void) => void) => void): () => void;
declare function onMounted(hook: () => unknown): void;

export function useTitle(title: () => string): void {
  watch(title, (text) => (document.title = text));
  onMounted(() => {
    watch(title, (text) => console.debug(text));
  });
}
