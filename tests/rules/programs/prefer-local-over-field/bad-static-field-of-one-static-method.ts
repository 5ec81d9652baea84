export class Query {
  private static params: URLSearchParams; // expect

  static build(values: Record<string, string>): string {
    Query.params = new URLSearchParams(); // or-here
    for (const [name, value] of Object.entries(values)) {
      if (value !== "") Query.params.append(name, value);
    }
    return Query.params.toString();
  }
}
