async function* describe(node) {
  yield node.name;
  for (const child of node.children) yield* describe(child);
}

export async function render(tree) {
  const lines = [];
  for await (const line of describe(tree)) lines.push(line);
  return lines;
}
