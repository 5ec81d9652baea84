export function readFully(port: { getByte(): number }, target: Uint8Array): number {
  let filled = 0;
  for (; filled < target.length; filled++) {
    const octet = port.getByte();
    if (0 > octet) break;
    target[filled] = octet;
  }
  return filled === 0 ? -1 : filled;
}
