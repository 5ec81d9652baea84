export function drainInto(source: { read(): number }, units: Uint16Array): number {
  let length = 0;
  let unit = 0;
  while (unit !== -1 && length < units.length) { // or-here
    unit = source.read(); // or-here
    units[length++] = unit; // expect
  }
  return length;
}
