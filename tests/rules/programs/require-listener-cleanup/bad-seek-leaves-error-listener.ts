export function seekTo(video: HTMLVideoElement, seconds: number): Promise<void> {
  return new Promise((resolve, reject) => { // or-here
    video.addEventListener("seeked", () => resolve(), { once: true }); // or-here
    video.addEventListener("error", () => reject(video.error), { once: true }); // expect
    video.currentTime = seconds;
  });
}

export async function scrub(video: HTMLVideoElement, times: number[], draw: () => void) {
  for (const time of times) {
    await seekTo(video, time);
    draw();
  }
}
