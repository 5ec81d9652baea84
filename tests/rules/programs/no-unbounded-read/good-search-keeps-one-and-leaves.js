export async function firstError(rl) {
  const found = [];
  for await (const line of rl) {
    if (line.startsWith("E")) {
      found.push(line);
      break;
    }
  }
  return found;
}
