export class Recorder {
  private samples = new Float32Array(4096);
  private used = 0;
  push(value: number): void { this.samples[this.used++] = value; }
  drain(): { rate: number; samples: Float32Array } { // or-here
    const count = this.used;
    this.used = 0;
    return { rate: 48000, samples: this.samples.subarray(0, count) }; // expect
  }
}
