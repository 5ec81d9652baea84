interface Tape {
  getByte(): number;
}

export function checksum(tape: Tape): number {
  let sum = 0;
  for (;;) {
    const octet = tape.getByte() >>> 0; // expect
    if (octet === -1) break; // or-here
    sum = (sum + octet) % 65521;
  }
  return sum;
}
