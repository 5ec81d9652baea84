interface Pcm {
  /** 0 to 255, or -1 at the end. */
  read(): number;
}
export function peak(pcm: Pcm): number {
  let loudest = 0;
  while (true) {
    const raw = pcm.read(); // or-here
    const sample = (raw << 24) >> 24; // expect
    if (sample === -1) return loudest; // or-here
    loudest = Math.max(loudest, Math.abs(sample));
  }
}
