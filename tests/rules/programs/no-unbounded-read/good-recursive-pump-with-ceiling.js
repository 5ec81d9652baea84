export function sniff(response) {
  const reader = response.body.getReader();
  const pieces = [];
  let size = 0;
  const pump = () =>
    reader.read().then(({ done, value }) => {
      if (done) return new Blob(pieces);
      pieces.push(value);
      size += value.length;
      if (size >= 4100) return reader.cancel().then(() => new Blob(pieces));
      return pump();
    });
  return pump();
}
