const EOF = -1;

export function nextChar(reader) {
  const code = reader.getc();
  return code === EOF ? null : String.fromCharCode(code);
}

export function nextOctet(reader) {
  const code = reader.getc();
  return code >= 0 && (code & 0xff);
}
