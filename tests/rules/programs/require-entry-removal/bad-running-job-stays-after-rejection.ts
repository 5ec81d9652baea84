const running = new Set<string>();

export async function runOnce(id: string, job: () => Promise<void>): Promise<void> {
  if (running.has(id)) return;
  running.add(id); // expect
  await job();
  running.delete(id);
}
