export class Glyph {
  constructor(readonly text: string) {}
}

const interned: Record<string, WeakRef<Glyph> | undefined> = Object.create(null); // expect

export function glyphFor(text: string): Glyph {
  const known = interned[text]?.deref();
  if (known) return known;
  const glyph = new Glyph(text);
  interned[text] = new WeakRef(glyph); // or-here
  return glyph;
}
