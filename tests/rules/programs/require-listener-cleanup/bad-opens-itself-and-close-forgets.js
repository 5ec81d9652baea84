export class Line {
  constructor() {
    window.addEventListener("offline", () => this.close()); // expect
    this.open();
  }
  open() {}
  close() {
    this.socket?.close();
  }
}
