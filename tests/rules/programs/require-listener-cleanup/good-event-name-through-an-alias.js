export const link = {
  play() {
    this.element.addEventListener(this.settings.event, this.follow);
  },
  pause() {
    const event = this.settings.event;
    this.element.removeEventListener(event, this.follow);
  },
};

export class Task {
  constructor(bus) {
    this.onClose = () => finish.call(this, bus);
    bus.on("closed", this.onClose);
  }
}

function finish(bus) {
  bus.off("closed", this.onClose);
}
