export function clearSlides(track: HTMLElement): void {
  const { children } = track;
  for (const slide of children) { // or-here
    track.removeChild(slide); // expect
  }
}
