export class Linter {
  private problems: string[] = [];

  lint(lines: string[]): string[] {
    this.problems = [];
    lines.forEach(this.checkLine, this);
    return this.problems;
  }

  private checkLine(line: string, index: number): void {
    if (line.endsWith(" ")) this.problems.push(`${index + 1}: trailing space`);
  }
}
