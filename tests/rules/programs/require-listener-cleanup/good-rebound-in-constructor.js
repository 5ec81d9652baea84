export class Splitter {
  constructor(handle) {
    this.handle = handle;
    this.drag = this.drag.bind(this);
    document.addEventListener("mousemove", this.drag);
  }

  drag(event) {
    this.handle.style.left = `${event.clientX}px`;
  }

  destroy() {
    document.removeEventListener("mousemove", this.drag);
  }
}
