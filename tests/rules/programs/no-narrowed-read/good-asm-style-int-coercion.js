export function histogram(stream) {
  const counts = new Uint32Array(256);
  let symbol = 0;
  for (;;) {
    symbol = stream.getByte() | 0;
    if ((symbol | 0) === -1) break;
    counts[symbol & 0xff]++;
  }
  return counts;
}
