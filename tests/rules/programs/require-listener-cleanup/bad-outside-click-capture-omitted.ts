export function clickOutside(node: HTMLElement, notify: () => void) {
  const check = (event: Event) => {
    if (!node.contains(event.target as Node)) notify();
  };
  document.addEventListener("pointerdown", check, { capture: true, passive: true }); // or-here
  return {
    destroy() {
      document.removeEventListener("pointerdown", check); // expect
    },
  };
}
