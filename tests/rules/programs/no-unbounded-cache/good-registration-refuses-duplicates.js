const codecs = new Map();

export function registerCodec(name, encode, decode) {
  if (codecs.has(name)) throw new Error(`codec ${name} is already registered`);
  codecs.set(name, { encode, decode });
}

export function codec(name) {
  const found = codecs.get(name);
  if (!found) throw new Error(`unknown codec ${name}`);
  return found;
}
