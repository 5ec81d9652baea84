const slugs = new Map<string, string>();

export function slugOf(title: string): string {
  if (!slugs.has(title)) slugs.set(title, title.toLowerCase().replaceAll(" ", "-"));
  return slugs.get(title)!;
}
