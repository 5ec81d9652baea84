interface Tape {
  /** -1 once the tape has run out. */
  read(): number;
}
export function header(tape: Tape): Buffer {
  const block = Buffer.alloc(512);
  for (let at = 0; at < block.length; at++) {
    block[at] = tape.read(); // expect
    if (block[at] === -1) throw new Error("truncated archive"); // or-here
  }
  return block;
}
