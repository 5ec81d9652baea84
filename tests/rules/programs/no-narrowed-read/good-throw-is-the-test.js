export function bodyOf(response) {
  let text;
  try {
    text = response.read().toString();
  } catch {}
  if (!text) return "";
  return text;
}
