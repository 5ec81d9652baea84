interface Query {
  run(): Promise<string[]>;
  cancel(): void;
}

export async function execute(query: Query, signal?: AbortSignal) {
  if (!signal) return query.run();
  signal.throwIfAborted();
  const cancel = () => query.cancel();
  signal.addEventListener("abort", cancel, { once: true });
  try {
    return await query.run();
  } finally {
    signal.removeEventListener("abort", cancel);
  }
}
