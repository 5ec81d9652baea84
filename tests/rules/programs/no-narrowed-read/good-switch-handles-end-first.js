export function stripReturns(input) {
  let text = "";
  for (;;) {
    const code = input.readChar();
    switch (code) {
      case -1:
        return text;
      case 13:
        break;
      default:
        text += String.fromCharCode(code);
    }
  }
}
