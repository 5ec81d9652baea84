class Preview {
  #disposed = false;

  constructor(readonly html: string) {}

  get disposed(): boolean {
    return this.#disposed;
  }

  dispose(): void {
    this.#disposed = true; // or-here
  }
}

const previews = new Map<string, Preview>(); // or-here

export function openPreview(html: string): string {
  const id = crypto.randomUUID();
  previews.set(id, new Preview(html)); // or-here
  return id;
}

export function closePreview(id: string): void {
  previews.get(id)?.dispose(); // expect
}

export function shown(): string[] {
  return [...previews.values()].filter((preview) => !preview.disposed).map((preview) => preview.html);
}
