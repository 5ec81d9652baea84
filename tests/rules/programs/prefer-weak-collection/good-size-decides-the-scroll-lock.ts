const lockers = new Set<HTMLElement>();

export function lock(dialog: HTMLElement): void {
  if (lockers.has(dialog)) return;
  lockers.add(dialog);
  document.body.style.overflow = "hidden";
}

export function unlock(dialog: HTMLElement): void {
  lockers.delete(dialog);
  const { size } = lockers;
  if (size === 0) document.body.style.overflow = "";
}
