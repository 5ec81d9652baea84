interface Input {
  /** The next byte, or -1 at the end. */
  readByte(): number;
}
export function countMarkers(input: Input): number {
  let markers = 0;
  let octet: number;
  while ((octet = input.readByte() & 255) >= 0) { // expect
    if (octet === 0xff) markers++;
  }
  return markers;
}
