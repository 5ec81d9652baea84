export function readNote(entry, maximum, done) {
  let note = "";
  if (entry.size > maximum) return;
  entry.on("data", (chunk) => (note += chunk));
  entry.on("end", () => done(note));
}

export function pack(compressors, kind, text, parts = []) {
  compressors.createDeflateStream(kind).on("data", (chunk) => parts.push(chunk)).end(text);
}
