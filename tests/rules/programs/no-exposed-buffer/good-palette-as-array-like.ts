export class Palette {
  private readonly colours = new Uint32Array(256);
  set(index: number, rgba: number): void {
    this.colours[index] = rgba;
  }
  get entries(): ArrayLike<number> {
    return this.colours;
  }
}
