export class Tooltip {
  private static readonly instances: Tooltip[] = []; // or-here
  private destroyed = false;

  constructor(private readonly anchor: HTMLElement) {
    Tooltip.instances.push(this); // or-here
  }

  destroy(): void {
    this.destroyed = true; // expect
  }

  static hideAll(): void {
    for (const tooltip of Tooltip.instances) {
      if (!tooltip.destroyed) tooltip.anchor.removeAttribute("aria-describedby");
    }
  }
}
