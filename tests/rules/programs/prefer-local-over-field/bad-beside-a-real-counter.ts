export class BracketChecker {
  private checked = 0;
  private stack: string[] = []; // expect

  balanced(source: string): boolean {
    this.checked++;
    this.stack = []; // or-here
    for (const char of source) {
      if (char === "(") this.stack.push(char);
      else if (char === ")" && this.stack.pop() === undefined) return false;
    }
    return this.stack.length === 0;
  }

  get runs(): number {
    return this.checked;
  }
}
