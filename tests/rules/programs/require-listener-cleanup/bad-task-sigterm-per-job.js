export async function runJob(job, store) {
  const lease = await store.acquire(job.id);
  process.once("SIGTERM", () => lease.abandon()); // expect
  try {
    const result = await job.execute();
    await store.complete(job.id, result);
    return result;
  } finally {
    await lease.release();
  }
}
