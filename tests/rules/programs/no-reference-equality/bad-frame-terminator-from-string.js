export function collect(stream, done) {
  const chunks = [];
  stream.on("data", (chunk) => {
    if (chunk === Buffer.from("\r\n")) { // expect
      done(Buffer.concat(chunks));
      return;
    }
    chunks.push(chunk);
  });
}
