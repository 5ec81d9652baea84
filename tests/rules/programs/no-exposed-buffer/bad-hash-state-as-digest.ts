export class Checksum {
  private readonly state = new Uint32Array(4);
  update(data: Uint8Array): void {
    data.forEach((byte, i) => { this.state[i & 3] += byte; });
  }
  digest(): Buffer { // or-here
    const out = Buffer.from(this.state.buffer, 0, 16); // or-here
    return out; // expect
  }
}
