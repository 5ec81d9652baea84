declare const thumbnails: Map<string, Blob>;
declare function draw(id: string, signal: AbortSignal): Promise<Blob>;

export async function thumbnail(id: string, outer: AbortSignal): Promise<Blob> {
  const inner = new AbortController();
  const relay = () => inner.abort(outer.reason);
  outer.addEventListener("abort", relay); // expect
  const known = thumbnails.get(id);
  if (known) return known; // or-here
  try {
    return await draw(id, inner.signal);
  } finally {
    outer.removeEventListener("abort", relay); // or-here
  }
}
