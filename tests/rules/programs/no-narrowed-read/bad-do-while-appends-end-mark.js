export function restOfLine(file) {
  let text = "";
  let code;
  do {
    code = file.getc(); // or-here
    text += String.fromCharCode(code); // expect
  } while (code !== -1 && code !== 10); // or-here
  file.line++;
  return text;
}
