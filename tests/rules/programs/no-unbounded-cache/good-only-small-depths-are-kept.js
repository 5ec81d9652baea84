const indents = {};

export function indent(depth) {
  if (!Number.isInteger(depth) || depth < 0) throw new RangeError("bad depth");
  if (depth > 32) return "  ".repeat(depth);
  if (indents[depth] === undefined) indents[depth] = "  ".repeat(depth);
  return indents[depth];
}
