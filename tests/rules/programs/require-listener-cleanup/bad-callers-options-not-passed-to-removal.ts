export function listen(target: EventTarget, type: string, handler: EventListener, options?: AddEventListenerOptions) {
  target.addEventListener(type, handler, options);
  return () => target.removeEventListener(type, handler); // expect
}

export function forget(target: EventTarget, type: string, handler: EventListener): void {
  target.addEventListener(type, handler);
}
