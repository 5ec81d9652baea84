export class Needle {
  private frame = 0;
  constructor(draw: () => void) {
    this.frame = requestAnimationFrame(draw); // expect
  }
  destroy(): void {
    clearTimeout(this.frame); // or-here
  }
}
