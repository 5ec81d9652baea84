export function seekTo(video: HTMLVideoElement, seconds: number): Promise<void> {
  return new Promise((resolve, reject) => {
    function done() {
      video.removeEventListener("error", failed);
      resolve();
    }
    function failed() {
      video.removeEventListener("seeked", done);
      reject(video.error);
    }
    video.currentTime = seconds;
    video.addEventListener("seeked", done, { once: true });
    video.addEventListener("error", failed, { once: true });
  });
}
