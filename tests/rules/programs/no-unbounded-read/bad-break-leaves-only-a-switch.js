export async function gather(req, mode, max) {
  let text = "";
  for await (const chunk of req) {
    text += chunk; // expect
    switch (mode) {
      case "short":
        if (text.length > max) break;
    }
  }
  return text;
}
