export async function runJob(job) {
  using stack = new DisposableStack();
  const abandon = () => job.abandon();
  process.on("SIGTERM", abandon);
  stack.defer(() => process.off("SIGTERM", abandon));

  const result = await job.execute();
  if (!result.ok) throw new Error(result.reason);
  return result.value;
}
