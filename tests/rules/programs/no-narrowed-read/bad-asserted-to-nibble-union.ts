type Nibble = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 | 13 | 14 | 15;
interface Nibbles {
  read(): Nibble | -1;
}
export function toHex(source: Nibbles): string {
  let hex = "";
  for (;;) {
    const digit = source.read() as Nibble; // expect
    if (digit < 0) return hex; // or-here
    hex += digit.toString(16);
  }
}
