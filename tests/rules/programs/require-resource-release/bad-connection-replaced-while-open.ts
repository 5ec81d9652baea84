export class Intercom {
  private line?: WebSocket;
  switchTo(address: string): void {
    this.line = new WebSocket(address); // expect
  }
  say(text: string): void { this.line?.send(text); }
  dispose(): void { this.line?.close(); }
}
