export async function search(index: { find(): Promise<string[]>; cancel(): void }, signal?: AbortSignal) {
  signal?.addEventListener("abort", () => index.cancel(), { once: true }); // expect
  return await index.find();
}
