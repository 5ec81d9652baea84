export async function excerpt(response: Response): Promise<string> {
  const page = await response.text();
  if (page.length > 500) return page.slice(0, 500);
  if (page.length > 0) return "short";
  return "empty";
}

export async function note(file: Blob): Promise<string> {
  const contents = await file.text();
  if (contents.length > 5000) throw new RangeError("too long");
  return contents;
}
