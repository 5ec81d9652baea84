interface Bus {
  on(name: string, fn: (value: number) => void): () => void;
}

export class VolumeKnob {
  level = 0;
  private readonly unbind: () => void;

  constructor(bus: Bus) {
    this.unbind = bus.on("volume", (value) => (this.level = value));
  }

  destroy() {
    this.unbind();
  }
}
