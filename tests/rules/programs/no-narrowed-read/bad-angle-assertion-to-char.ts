type CodeUnit = number & { readonly __unit: true };

const EOF = -1;

export function nextDigit(reader: { readChar(): number }): CodeUnit | undefined {
  for (;;) {
    const unit = <CodeUnit>reader.readChar(); // expect
    if (unit === EOF) return undefined; // or-here
    if (unit >= 48 && unit <= 57) return unit;
  }
}
