export function beginDrag(start: PointerEvent, moveBy: (dx: number) => void): Promise<void> {
  return new Promise((resolve) => {
    const move = (event: PointerEvent) => moveBy(event.clientX - start.clientX);
    document.addEventListener("pointermove", move, { capture: false, passive: true });
    document.addEventListener("pointerup", function release() {
      document.removeEventListener("pointermove", move);
      document.removeEventListener("pointerup", release);
      resolve();
    });
  });
}
