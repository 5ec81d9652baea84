export class Aquarium {
  private readonly feeder: NodeJS.Timeout;
  private readonly filter: NodeJS.Timeout;
  constructor(feed: () => void, rinse: () => void) {
    this.feeder = setInterval(feed, 3_600_000);
    this.filter = setInterval(rinse, 600_000);
  }
  [Symbol.dispose](): void {
    for (const timer of [this.feeder, this.filter]) clearInterval(timer);
  }
}
