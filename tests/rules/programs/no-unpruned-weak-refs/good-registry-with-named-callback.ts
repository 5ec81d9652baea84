const images = new Map<string, WeakRef<ImageBitmap>>();

function forget(url: string): void {
  if (!images.get(url)?.deref()) images.delete(url);
}

const registry = new FinalizationRegistry(forget);

export function remember(url: string, image: ImageBitmap): void {
  images.set(url, new WeakRef(image));
  registry.register(image, url);
}

export function recall(url: string): ImageBitmap | undefined {
  return images.get(url)?.deref();
}
