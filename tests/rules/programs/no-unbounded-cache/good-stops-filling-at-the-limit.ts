const MAX_ENTRIES = 1000;
const lowered = new Map<string, string>();

export function headerName(raw: string): string {
  const known = lowered.get(raw);
  if (known !== undefined) return known;
  const name = raw.toLowerCase();
  if (lowered.size < MAX_ENTRIES) lowered.set(raw, name);
  return name;
}
