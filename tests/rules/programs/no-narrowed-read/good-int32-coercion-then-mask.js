export function adler(input) {
  var a = 1;
  var b = 0;
  for (var c = input.read() | 0; c > -1; c = input.read() | 0) {
    a = (a + (c & 255)) % 65521;
    b = (b + a) % 65521;
  }
  return ((b << 16) | a) >>> 0;
}
