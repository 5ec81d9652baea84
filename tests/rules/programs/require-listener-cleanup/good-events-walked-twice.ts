declare function onMounted(hook: () => unknown): void;
declare function onBeforeUnmount(hook: () => unknown): void;

const ACTIVITY = ["keydown", "pointerdown", "wheel"];

export function useActivity(touch: () => void): void {
  onMounted(() => ACTIVITY.forEach((name) => document.addEventListener(name, touch)));
  onBeforeUnmount(() => {
    for (const kind of ACTIVITY) document.removeEventListener(kind, touch);
  });
}
