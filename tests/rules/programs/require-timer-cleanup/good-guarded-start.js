export class Pump {
  start() {
    if (this.timer != null) return;
    this.timer = setInterval(() => this.strokes++, 1000);
  }
  stop() {
    clearInterval(this.timer);
    this.timer = null;
  }
  strokes = 0;
}
