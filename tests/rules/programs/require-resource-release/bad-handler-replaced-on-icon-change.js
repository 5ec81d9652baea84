class DragHandle {
  constructor(icon) { this.icon = icon; window.addEventListener("pointermove", this); }
  handleEvent(event) { this.icon.style.left = `${event.clientX}px`; }
  destroy() { window.removeEventListener("pointermove", this); }
}

export class Marker {
  setIcon(icon) {
    this.handle = new DragHandle(icon); // expect
  }
  onRemove() { this.handle?.destroy(); }
}
