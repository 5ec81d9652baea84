async function* decode(input) {
  for await (const piece of input) yield piece.toString();
}

export async function render(input) {
  const lines = [];
  for await (const line of decode(input)) lines.push(line); // expect
  return lines;
}
