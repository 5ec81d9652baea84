function trim(map, limit) {
  for (const key of map.keys()) {
    if (map.size <= limit) break;
    map.delete(key);
  }
}

function memoize(compute) {
  const results = new Map();
  return (input) => {
    if (results.has(input)) return results.get(input);
    const result = compute(input);
    results.set(input, result);
    trim(results, 200);
    return result;
  };
}

export const words = memoize((text) => text.split(/\W+/));
