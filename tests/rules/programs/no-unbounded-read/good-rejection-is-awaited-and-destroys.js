export async function gather(req, max) {
  let text = "";
  try {
    await new Promise((resolve, reject) => {
      req.on("data", (piece) => {
        text += piece;
        if (text.length > max) reject(new RangeError("too large"));
      });
      req.on("end", resolve);
    });
  } finally {
    req.destroy();
  }
  return text;
}
