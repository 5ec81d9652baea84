const EOF = -1;

export function countLines(file) {
  let lines = 0;
  let c;
  while (EOF !== (c = 0xff & file.getc())) { // expect
    if (c === 10) lines++;
  }
  return lines;
}
