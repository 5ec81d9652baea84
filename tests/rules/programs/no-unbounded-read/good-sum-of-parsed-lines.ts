declare function readLine(): string | null;

export function average(): number {
  let sum = 0;
  let count = 0;
  for (let line = readLine(); line !== null; line = readLine()) {
    sum += parseFloat(line);
    count += 1;
  }
  return sum / count;
}
