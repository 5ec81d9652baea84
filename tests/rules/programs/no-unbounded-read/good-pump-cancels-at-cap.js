export function pageHead(response, cap = 65536) {
  const reader = response.body.getReader();
  const decoder = new TextDecoder();
  let html = "";
  const step = ({ done, value }) => {
    if (done) return html;
    html += decoder.decode(value, { stream: true });
    if (html.length >= cap) return reader.cancel().then(() => html);
    return reader.read().then(step);
  };
  return reader.read().then(step);
}
