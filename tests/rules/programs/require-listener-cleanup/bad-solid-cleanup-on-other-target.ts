declare function onMount(hook: () => unknown): void;
declare function onCleanup(hook: () => unknown): void;

export function useEscape(close: () => void): void {
  onMount(() => {
    document.addEventListener("keyup", close); // expect
    onCleanup(() => window.removeEventListener("keyup", close)); // or-here
  });
}
