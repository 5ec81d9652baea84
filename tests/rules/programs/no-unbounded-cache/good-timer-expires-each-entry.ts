declare function fetchQuote(symbol: string): number;

const quotes = new Map<string, number>();

export function quote(symbol: string): number {
  if (!quotes.has(symbol)) {
    quotes.set(symbol, fetchQuote(symbol));
    setTimeout(() => quotes.delete(symbol), 10_000).unref();
  }
  return quotes.get(symbol)!;
}
