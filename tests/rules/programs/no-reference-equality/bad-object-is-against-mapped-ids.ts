interface Row { id: number }

export function notifyIfChanged(previous: number[], rows: Row[], notify: () => void): void {
  if (Object.is(previous, rows.map((row) => row.id))) { // expect
    return;
  }
  notify();
}
