export async function fetchAll(addresses: string[]): Promise<number[]> {
  const codes: number[] = [];
  for (const address of addresses) codes.push((await fetch(address, { signal: AbortSignal.timeout(60_000) })).status);
  return codes;
}
