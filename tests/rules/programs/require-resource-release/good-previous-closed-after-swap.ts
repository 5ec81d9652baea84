export class Radio {
  private station?: EventSource;
  tune(address: string): void {
    const previous = this.station;
    this.station = new EventSource(address);
    previous?.close();
  }
  dispose(): void { this.station?.close(); }
}
