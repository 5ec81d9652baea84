class PacketReader {
  #at = 0;

  constructor(private readonly view: DataView) {}

  readByte(): number {
    if (this.#at === this.view.byteLength) throw new RangeError("packet truncated");
    return this.view.getUint8(this.#at++);
  }

  readScroll(): "up" | "down" {
    const notches = (this.readByte() << 24) >> 24;
    if (notches < 0) return "up";
    return "down";
  }
}

export const scrollOf = (view: DataView) => new PacketReader(view).readScroll();
