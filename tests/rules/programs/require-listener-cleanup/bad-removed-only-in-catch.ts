interface Transfer {
  finished: Promise<number>;
  cancel(): void;
}

export async function send(transfer: Transfer, options: { signal?: AbortSignal }) {
  const cancel = () => transfer.cancel();
  options.signal?.addEventListener("abort", cancel, { once: true }); // expect
  try {
    return await transfer.finished; // or-here
  } catch (error) {
    options.signal?.removeEventListener("abort", cancel); // or-here
    throw error;
  }
}
