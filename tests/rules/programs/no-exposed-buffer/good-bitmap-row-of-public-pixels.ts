export class Bitmap {
  constructor(readonly width: number, public readonly pixels: Uint8ClampedArray) {}
  clear(): void {
    this.pixels.fill(0);
  }
  row(y: number): Uint8ClampedArray {
    return this.pixels.subarray(y * this.width * 4, (y + 1) * this.width * 4);
  }
}
