export async function send(url, given) {
  const settings = { ...given, signal: AbortSignal.timeout(100) };
  settings.signal.addEventListener("abort", () => console.log(url));
  await fetch(url, settings);
}
