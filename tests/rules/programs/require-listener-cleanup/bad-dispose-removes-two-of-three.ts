export class OrbitRig {
  private dragging = false;
  angle = 0;
  private readonly down = () => (this.dragging = true);
  private readonly up = () => (this.dragging = false);
  private readonly move = (event: PointerEvent) => {
    if (this.dragging) this.angle += event.movementX;
  };

  constructor(private readonly surface: HTMLElement) {
    this.wire();
  }

  private wire() {
    this.surface.addEventListener("pointerdown", this.down);
    window.addEventListener("pointermove", this.move);
    window.addEventListener("pointerup", this.up); // expect
  }

  dispose() { // or-here
    this.surface.removeEventListener("pointerdown", this.down);
    window.removeEventListener("pointermove", this.move);
  }
}
