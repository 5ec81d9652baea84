type Cleanup = () => void;

const cleanups = new Map<EventTarget, Set<Cleanup>>(); // expect

export function onRelease(target: EventTarget, cleanup: Cleanup): void {
  if (!cleanups.has(target)) cleanups.set(target, new Set());
  cleanups.get(target)!.add(cleanup);
}

export function release(target: EventTarget): number {
  const own = cleanups.get(target);
  const count = own?.size ?? 0;
  for (const cleanup of own ?? []) cleanup();
  own?.clear();
  return count;
}
