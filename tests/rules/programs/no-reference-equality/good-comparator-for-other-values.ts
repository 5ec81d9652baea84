interface Setting<V> {
  key: string;
  isEqual: (first: V, second: V) => boolean;
}

export function clashes(known: Setting<number>, offered: Setting<number>): boolean {
  return known !== offered;
}
