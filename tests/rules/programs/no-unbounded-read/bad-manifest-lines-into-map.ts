interface LineSource {
  readLine(): Promise<string | null>;
}
export async function loadChecksums(peer: LineSource): Promise<Map<string, string>> {
  const sums = new Map<string, string>();
  let row = await peer.readLine(); // or-here
  while (row !== null) { // or-here
    const gap = row.indexOf("  ");
    if (gap > 0) sums.set(row.slice(gap + 2), row.slice(0, gap)); // expect
    row = await peer.readLine(); // or-here
  }
  return sums;
}
