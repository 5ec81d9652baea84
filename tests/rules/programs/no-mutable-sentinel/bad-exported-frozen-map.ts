export const NO_HEADERS: Map<string, string> = Object.freeze(new Map<string, string>()); // expect

export class Reply {
  headers: Map<string, string> = NO_HEADERS;

  serialize(): string {
    if (this.headers === NO_HEADERS) return "";
    return [...this.headers].map(([name, value]) => `${name}: ${value}`).join("\r\n");
  }
}
