export class Frames {
  private readonly samples = new Int16Array(64);
  put(at: number, sample: number): void {
    this.samples[at] = sample;
  }
  halves(): Int16Array[] {
    const result: Int16Array[] = [];
    for (const start of [0, 32]) result.push(this.samples.subarray(start, start + 32)); // or-here
    return result; // expect
  }
}
