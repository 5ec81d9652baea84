class Point {
  constructor(readonly x: number) {}
  equals(other: Point): boolean {
    return this.x === other.x;
  }
}

export function thin(points: Point[]): Point[] {
  const skipped: Point[] = [];
  return points.filter((point, at) => {
    const next = points[at + 1];
    if (next && next.x - point.x < 1) skipped.push(next);
    return !skipped.includes(point);
  });
}
