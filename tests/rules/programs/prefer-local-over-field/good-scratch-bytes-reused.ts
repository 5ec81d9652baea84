export class FloatBits {
  private readonly scratch = new DataView(new ArrayBuffer(4));

  of(value: number): number {
    this.scratch.setFloat32(0, value);
    return this.scratch.getUint32(0);
  }
}
