const holds = {};

export function hold(jobId) {
  holds[jobId] = (holds[jobId] || 0) + 1;
}
export function release(jobId) {
  if (--holds[jobId] === 0) delete holds[jobId];
}
