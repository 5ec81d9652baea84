async function* decode(stream) {
  for await (const piece of stream) yield piece.toString();
}

export async function render(stream) {
  const lines = [];
  for await (const line of decode(stream)) lines.push(line); // expect
  return lines;
}
