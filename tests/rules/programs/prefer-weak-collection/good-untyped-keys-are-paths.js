const hashes = new Map();

export function changed(file, hash) {
  const key = `${file.root}/${file.name}`;
  if (hashes.get(key) === hash) return false;
  hashes.set(key, hash);
  return true;
}
