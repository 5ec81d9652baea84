export function nextJob(queue, ms) {
  const waiting = createDeferred();
  queue.once("job", (job) => waiting.resolve(job)); // expect
  setTimeout(() => waiting.reject(new Error("late")), ms);
  return waiting.promise;
}
