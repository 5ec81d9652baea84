export function fill(source) {
  const group = new Uint8Array(5);
  let count;
  for (count = 0; count < 5; count++) {
    const unit = source.getByte();
    group[count] = unit;
    if (unit === -1) break;
  }
  return group.subarray(0, count);
}
