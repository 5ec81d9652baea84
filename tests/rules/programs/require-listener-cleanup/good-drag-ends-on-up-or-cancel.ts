export function trackDrag(move: (event: PointerEvent) => void): Promise<boolean> {
  return new Promise((resolve) => {
    const finish = (event: PointerEvent) => {
      document.removeEventListener("pointermove", move);
      document.removeEventListener("pointerup", finish);
      document.removeEventListener("pointercancel", finish);
      resolve(event.type === "pointerup");
    };
    document.addEventListener("pointermove", move);
    document.addEventListener("pointerup", finish);
    document.addEventListener("pointercancel", finish);
  });
}
