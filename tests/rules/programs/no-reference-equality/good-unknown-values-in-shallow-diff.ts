export function changedKeys(before: Record<string, unknown>, after: Record<string, unknown>): string[] {
  return Object.keys(after).filter((key) => !Object.is(before[key], after[key]));
}

export function selectedIndex(options: any[], value: any): number {
  const exact = options.indexOf(value);
  return exact >= 0 ? exact : options.findIndex((option) => option == value);
}
