export function skipPadding(stream: { readByte(): number } | undefined): number {
  for (;;) {
    const raw = stream!.readByte(); // or-here
    const low = raw & 0xff; // expect
    const marker = low;
    if (marker < 0) throw new RangeError("no marker before the end"); // or-here
    if (marker !== 0xff) return marker;
  }
}
