export function sections(text) {
  const found = new Map();
  let current = [];
  for (const line of text.split("\n")) {
    if (line.startsWith("[")) found.set(line, (current = []));
    else current.push(line);
  }
  return found;
}
