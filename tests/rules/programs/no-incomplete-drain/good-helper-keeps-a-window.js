const early = [];

export function log(line) {
  early.push(line);
  if (early.length > 100) early.shift();
}

export function replay() {
  early.forEach((line) => log(line));
}
