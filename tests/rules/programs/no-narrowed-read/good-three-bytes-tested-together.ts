interface Input {
  read(): number;
}
export function readRgb(input: Input): number {
  const red = input.read();
  const green = input.read();
  const blue = input.read();
  if ((red | green | blue) < 0) {
    throw new Error("truncated palette");
  }
  return ((red & 0xff) << 16) | ((green & 0xff) << 8) | (blue & 0xff);
}
