const EOF = -1;
export function token(source: { readChar(): number }): string | null {
  const code = source.readChar();
  switch (code) {
    case EOF:
      return null;
    case 9:
    case 32:
      return " ";
    default:
      return String.fromCharCode(code & 0xffff);
  }
}
