export async function readCapped(req, maxBytes) {
  const chunks = [];
  for await (const chunk of req) { // or-here
    let received = 0;
    received += chunk.length;
    if (received > maxBytes) throw new RangeError("body too large");
    chunks.push(chunk); // expect
  }
  return Buffer.concat(chunks);
}
