export function listen(target: EventTarget, type: string, handler: EventListener, options?: { passive: boolean }) {
  target.addEventListener(type, handler, options);
  return () => target.removeEventListener(type, handler);
}
