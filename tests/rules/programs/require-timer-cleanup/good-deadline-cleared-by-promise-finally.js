export function limited(work, ms) {
  return new Promise((resolve, reject) => {
    const limit = setTimeout(reject, ms, new Error("too slow"));
    work.then(resolve, reject).finally(() => clearTimeout(limit));
  });
}
