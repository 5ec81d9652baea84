declare function onMounted(hook: () => void): void;
declare function onUnmounted(hook: () => void): void;

const dark = matchMedia("(prefers-color-scheme: dark)");

export function useScheme(apply: (dark: boolean) => void) {
  const changed = (event: MediaQueryListEvent) => apply(event.matches);
  onMounted(() => dark.addListener(changed)); // or-here
  onUnmounted(() => dark.removeListener((event) => changed(event))); // expect
}
