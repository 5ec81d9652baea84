export async function link(existing) {
  const line = existing ?? dial();
  const { promise, resolve, reject } = Promise.withResolvers();
  if (existing) resolve(line);
  else line.once("linked", resolve).once("failed", reject);
  return promise;
}
