interface Token {
  text: string;
  offset: number;
}

export class TokenStream {
  private readonly tokens: Token[] = [];
  private head = 0;

  constructor(source: string) {
    for (const match of source.matchAll(/\w+|\S/g)) this.tokens.push({ text: match[0], offset: match.index });
  }

  next(): Token | undefined {
    return this.tokens[this.head++];
  }

  attempt<T>(parse: () => T | undefined): T | undefined {
    const mark = this.head;
    const result = parse();
    if (result === undefined) this.head = mark;
    return result;
  }
}
