export class TabSync {
  private readonly channel = new BroadcastChannel("tabs"); // expect
  announce(text: string): void { this.channel.postMessage(text); }
  destroy(): void {
    this.channel.close.bind(this.channel); // or-here
  }
}
