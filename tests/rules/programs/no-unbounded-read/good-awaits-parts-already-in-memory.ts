export async function joinParts(files: Blob[]): Promise<Buffer> {
  const pending = files.map((file) => file.arrayBuffer());
  const chunks: Buffer[] = [];
  for await (const chunk of pending) {
    chunks.push(Buffer.from(chunk));
  }
  return Buffer.concat(chunks);
}
export function comments(input: string): string[] {
  const found: string[] = [];
  for (const line of input.split("\n")) if (line.startsWith("#")) found.push(line);
  return found;
}
