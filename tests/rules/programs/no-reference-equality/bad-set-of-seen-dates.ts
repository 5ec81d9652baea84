export function days(stamps: string[], visit: (day: Date) => void): Date[] {
  const seen = new Set<Date>(); // expect
  for (const stamp of stamps) {
    const day = new Date(stamp);
    if (seen.has(day)) continue; // or-here
    seen.add(day);
    visit(day);
  }
  return [];
}
