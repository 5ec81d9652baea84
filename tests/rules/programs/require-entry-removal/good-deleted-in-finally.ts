const busy = new Set<string>();

export async function exclusively(id: string, job: () => Promise<void>): Promise<void> {
  if (busy.has(id)) return;
  busy.add(id);
  try {
    await job();
  } finally {
    busy.delete(id);
  }
}
