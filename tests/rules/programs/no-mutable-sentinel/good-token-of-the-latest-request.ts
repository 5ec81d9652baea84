declare function search(text: string): Promise<string[]>;

let currentRequest: object = {};

export async function suggest(text: string, show: (hits: string[]) => void): Promise<void> {
  const mine = (currentRequest = {});
  const hits = await search(text);
  if (mine === currentRequest) show(hits);
}
