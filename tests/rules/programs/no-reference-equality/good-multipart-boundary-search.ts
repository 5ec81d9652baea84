export function splitAtBoundary(body: Buffer, boundary: string): Buffer[] {
  if (!body.includes(Buffer.from("--" + boundary))) {
    return [body];
  }
  const marker = Buffer.from("\r\n--" + boundary);
  const at = body.indexOf(marker);
  return at === -1 ? [body] : [body.subarray(0, at), body.subarray(at + marker.length)];
}
