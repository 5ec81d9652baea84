export async function toBlob(stream, type) {
  const parts = [];
  for await (const part of stream) {
    parts.push(part);
  }
  const joined = Buffer.concat(parts); // or-here
  return new Blob([joined.buffer], { type }); // expect
}
