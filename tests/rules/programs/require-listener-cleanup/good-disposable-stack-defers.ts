export async function exportScene(job: { run(): Promise<Blob>; cancel(): void }, signal: AbortSignal) {
  await using stack = new AsyncDisposableStack();
  const cancel = () => job.cancel();
  signal.addEventListener("abort", cancel);
  stack.defer(() => signal.removeEventListener("abort", cancel));
  return await job.run();
}
