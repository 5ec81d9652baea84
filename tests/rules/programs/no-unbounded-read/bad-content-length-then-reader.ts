export async function fetchIcon(address: URL, maxBytes: number): Promise<Blob> {
  const response = await fetch(address);
  if (Number(response.headers.get("content-length")) > maxBytes) throw new RangeError("icon too large");
  const reader = response.body!.getReader();
  const parts: BlobPart[] = [];
  while (true) { // or-here
    const { value, done } = await reader.read(); // or-here
    if (done) return new Blob(parts);
    parts.push(value); // expect
  }
}
