export async function getStatus(url: string, options: { signal?: AbortSignal } = {}) {
  const controller = new AbortController();
  const timer = setTimeout(() => controller.abort(), 10_000);
  options.signal?.addEventListener("abort", () => controller.abort(), { once: true }); // expect
  try {
    const response = await fetch(url, { signal: controller.signal });
    return response.status;
  } finally {
    clearTimeout(timer);
  }
}
