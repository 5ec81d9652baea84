export async function withDots(work: () => Promise<void>): Promise<void> {
  const dots = setInterval(() => process.stdout.write("."), 250); // expect
  await work();
  clearInterval(dots);
}
