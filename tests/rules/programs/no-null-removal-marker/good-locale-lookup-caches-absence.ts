const NULL = null;
const bundles = new Map<string, object | null>();
export function bundleFor(locale: string, load: (locale: string) => object): object | null {
  if (!bundles.has(locale)) {
    try {
      bundles.set(locale, load(locale));
    } catch {
      bundles.set(locale, NULL);
    }
  }
  return bundles.get(locale) ?? NULL;
}
export function evictBundle(locale: string): void {
  bundles.delete(locale);
}
