export function kindOf(name, known) {
  if (name.slice(-5) == ".json") return "json";
  if (known.includes(name.slice(name.lastIndexOf(".")))) return "known";
  switch (name.slice(0, 1)) {
    case ".":
      return "hidden";
    default:
      return "other";
  }
}
