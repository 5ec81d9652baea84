export function readJson(req, limit) {
  return new Promise((resolve, reject) => {
    const parts = [];
    let size = 0;
    req.on("data", (part) => {
      size += part.length;
      if (size > limit) return reject(new RangeError("body too large"));
      parts.push(part);
    });
    req.on("end", () => resolve(Buffer.concat(parts)));
  });
}
