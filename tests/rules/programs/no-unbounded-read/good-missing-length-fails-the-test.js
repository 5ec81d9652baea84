export function gather(req, max, pieces = []) {
  const declared = Number(req.headers["content-length"]);
  if (Number.isNaN(declared) || declared > max) return undefined;
  return new Promise((resolve) => req.on("data", (piece) => pieces.push(piece)).on("end", () => resolve(pieces)));
}
