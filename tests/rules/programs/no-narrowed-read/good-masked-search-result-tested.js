const MARKERS = [0xc0, 0xc2, 0xda];

export function markerKind(input) {
  const marker = input.readByte() & 0xff;
  const kind = MARKERS.indexOf(marker);
  if (kind === -1) throw new Error("unsupported marker");
  return kind;
}
