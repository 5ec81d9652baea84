declare function watch<T>(source: () => T, run: (value: T, old: T, onCleanup: (undo: () => void) => void) => void): () => void;
declare function onUnmounted(hook: () => unknown): void;

export function useRoom(room: () => string): void {
  let channel: BroadcastChannel | undefined;
  watch(room, (name) => {
    channel = new BroadcastChannel(name); // expect
  });
  onUnmounted(() => channel?.close());
}
