export class Gpu {
  private buffers: WeakRef<ArrayBuffer>[] = [];
  private bitmaps: WeakRef<ImageBitmap>[] = []; // expect

  trackBuffer(buffer: ArrayBuffer): void {
    this.buffers = this.buffers.filter((ref) => ref.deref());
    this.buffers.push(new WeakRef(buffer));
  }

  trackBitmap(bitmap: ImageBitmap): void {
    this.bitmaps.push(new WeakRef(bitmap)); // or-here
  }

  bytes(): number {
    let total = 0;
    for (const ref of this.buffers) total += ref.deref()?.byteLength ?? 0;
    for (const ref of this.bitmaps) {
      const bitmap = ref.deref();
      if (bitmap) total += bitmap.width * bitmap.height * 4;
    }
    return total;
  }
}
