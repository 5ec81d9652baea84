export function isPlain(sources) {
  let source = [];
  source = pick(sources);
  return source.slice(0, 5) === "http:";
}
