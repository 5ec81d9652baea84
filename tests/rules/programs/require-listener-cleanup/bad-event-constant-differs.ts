declare function onMount(run: () => void | (() => void)): void;

const PRESS = "mousedown";
const TAP = "click";

export function closeOnOutside(menu: HTMLElement, close: () => void) {
  const outside = (event: MouseEvent) => {
    if (!menu.contains(event.target as Node)) close();
  };
  onMount(() => {
    document.addEventListener(PRESS, outside); // or-here
    return () => document.removeEventListener(TAP, outside); // expect
  });
}
