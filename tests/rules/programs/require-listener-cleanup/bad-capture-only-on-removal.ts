export class WheelLock {
  private readonly block = (event: Event) => event.preventDefault();

  constructor() {
    document.body.addEventListener("wheel", this.block, { passive: false }); // or-here
  }

  destroy() { // or-here
    document.body.removeEventListener("wheel", this.block, true); // expect
  }
}
