function memoize<A extends unknown[], R>(fn: (...args: A) => R): (...args: A) => R {
  const cache: Record<string, R> = {}; // expect
  return (...args) => {
    const key = JSON.stringify(args);
    if (!Object.hasOwn(cache, key)) cache[key] = fn(...args); // or-here
    return cache[key];
  };
}

export const matches = memoize((pattern: string, path: string) => new RegExp(pattern).test(path)); // or-here
