const TERMINATOR = Buffer.from([0, 0]);

export function* frame(payload) {
  yield payload;
  yield TERMINATOR;
}
