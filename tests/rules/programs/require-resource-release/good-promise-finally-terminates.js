export function resize(picture) {
  const worker = new Worker("resize.js");
  return new Promise((resolve, reject) => {
    worker.onmessage = resolve;
    worker.onerror = reject;
    worker.postMessage(picture);
  }).finally(() => worker.terminate());
}
