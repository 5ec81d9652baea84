export function dropBlank(lines: string[]): void {
  for (let at = 0; at < lines.length; ) {
    if (lines[at].trim() === "") {
      lines.splice(at, 1);
      continue;
    }
    at++;
  }
}
