export async function nextJob(queue) {
  const waiting = createDeferred();
  const onJob = (job) => waiting.resolve(job);
  const onFailure = (error) => waiting.reject(error);
  queue.once("job", onJob).once("failure", onFailure);
  try {
    return await waiting.promise;
  } finally {
    queue.off("job", onJob).off("failure", onFailure);
  }
}
