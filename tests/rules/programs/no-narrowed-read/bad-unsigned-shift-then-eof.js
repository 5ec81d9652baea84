const EOF = -1;
export function adler32(stream) {
  let a = 1, b = 0;
  for (;;) {
    const octet = stream.getByte() >>> 0; // expect
    if (octet === EOF) break; // or-here
    a = (a + octet) % 65521;
    b = (b + a) % 65521;
  }
  return ((b << 16) | a) >>> 0;
}
