export function editDistance(a: string, b: string): number {
  const memo = new Map<string, number>();
  function from(i: number, j: number): number {
    if (i === a.length || j === b.length) return a.length - i + b.length - j;
    const key = `${i},${j}`;
    let best = memo.get(key);
    if (best === undefined) {
      best = Math.min(from(i + 1, j) + 1, from(i, j + 1) + 1, from(i + 1, j + 1) + Number(a[i] !== b[j]));
      memo.set(key, best);
    }
    return best;
  }
  return from(0, 0);
}
