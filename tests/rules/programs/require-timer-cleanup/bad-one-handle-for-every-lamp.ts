export class LightChain {
  private blinker?: NodeJS.Timeout;
  constructor(lamps: { toggle(): void }[]) {
    for (const lamp of lamps) {
      this.blinker = setInterval(() => lamp.toggle(), 800); // expect
    }
  }
  dispose(): void {
    clearInterval(this.blinker);
  }
}
