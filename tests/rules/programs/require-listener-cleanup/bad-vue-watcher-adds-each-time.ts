declare function watch<T>(source: () => T, run: (value: T, old: T, onCleanup: (undo: () => void) => void) => void): () => void;

export function useBackdrop(open: () => boolean, dismiss: (x: number) => void): void {
  watch(open, (isOpen) => {
    if (isOpen) document.addEventListener("click", (event) => dismiss(event.clientX)); // expect
  });
}
