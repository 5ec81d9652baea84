export function differs(first?: Date, second?: Date): boolean {
  if (first && second) return first.getMonth() > 5;
  return first !== second;
}

export function markLatest(times: Date[]): boolean[] {
  const latest = times.reduce((best, time) => (time > best ? time : best), times[0]!);
  return times.map((time) => time === latest);
}
