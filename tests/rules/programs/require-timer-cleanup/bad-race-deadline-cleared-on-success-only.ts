export async function beforeClosing<T>(order: Promise<T>): Promise<T> {
  let bell: NodeJS.Timeout | undefined;
  const closing = new Promise<never>((_, reject) => {
    bell = setTimeout(() => reject(new Error("closed")), 120_000); // expect
  });
  const dish = await Promise.race([order, closing]);
  clearTimeout(bell);
  return dish;
}
