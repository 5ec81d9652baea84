declare class Canvas { clear(): void; dispose(): void }

export class Overlay {
  private readonly scratch = new Canvas();
  private readonly shared: Canvas;
  constructor(shared: Canvas) { this.shared = shared; }
  wipe(): void { this.shared.clear(); }
  dispose(): void { this.scratch.dispose(); }
}
