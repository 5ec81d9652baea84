const counts = {};

export function nextId(prefix) {
  counts[prefix] = counts[prefix] || start();
  return `${prefix}-${counts[prefix]++}`;
}
