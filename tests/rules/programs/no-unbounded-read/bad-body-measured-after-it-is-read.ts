const MAX = 1 << 20;

export async function avatar(url: string): Promise<Buffer> {
  const answer = await fetch(url);
  const image = Buffer.from(await answer.arrayBuffer()); // expect
  if (image.length > MAX) throw new RangeError("too large");
  return image;
}

export async function hook(incoming: Request): Promise<Response> {
  const payload = await incoming.text(); // expect
  const size = Buffer.byteLength(payload);
  if (MAX < size) return new Response(null, { status: 413 });
  return new Response(payload);
}
