declare function onMount(hook: () => unknown): void;
declare function onCleanup(hook: () => unknown): void;

export function trackHeight(report: () => void): void {
  const observer = new ResizeObserver(report);
  onMount(() => observer.observe(document.body));
  onCleanup(() => observer.disconnect());
}
