export function decode(source) {
  return new Promise((resolve) => {
    const target = makeStream();
    source.on("piece", (piece) => {
      target.write(piece);
      resolve({ target });
    });
  });
}

export async function untilInterrupted(server) {
  await new Promise((resolve) => process.on("SIGINT", () => server.stop().then(resolve)));
}
