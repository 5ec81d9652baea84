export class Cpu {
  constructor(bus) {
    this.bus = bus;
    this.pc = 0;
  }
  fetchWord() {
    const low = this.bus.read(this.pc++) & 0xff;
    const high = this.bus.read(this.pc++) & 0xff;
    this.zero = low === 0 && high === 0;
    return (high << 8) | low;
  }
}
