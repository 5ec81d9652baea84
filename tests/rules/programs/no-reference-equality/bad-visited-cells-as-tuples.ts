export function countDistinct(path: { x: number; y: number }[]): number {
  const visited = new Set<[number, number]>();
  let count = 0;
  for (const { x, y } of path) {
    if (visited.has([x, y])) continue; // expect
    visited.add([x, y]);
    count++;
  }
  return count;
}
