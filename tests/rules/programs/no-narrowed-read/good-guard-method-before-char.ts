export class NameParser {
  constructor(private readonly input: { getc(): number }) {}
  #demand(code: number): void {
    if (code === -1) throw new SyntaxError("unexpected end of name");
  }
  parse(length: number): string {
    let name = "";
    while (name.length < length) {
      const code = this.input.getc();
      this.#demand(code);
      name += String.fromCharCode(code);
    }
    return name;
  }
}
