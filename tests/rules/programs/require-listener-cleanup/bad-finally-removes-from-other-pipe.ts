export async function withRedraw(redraw: () => void, work: () => Promise<void>) {
  process.stdout.on("resize", redraw); // or-here
  try {
    await work();
  } finally {
    process.stderr.off("resize", redraw); // expect
  }
}
