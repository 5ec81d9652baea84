export function stripHandlers(element) {
  const attributes = Array.prototype.slice.call(element.attributes);
  for (let i = 0; i < attributes.length; i++) {
    if (/^on/i.test(attributes[i].name)) element.removeAttribute(attributes[i].name);
  }
  for (const script of [...element.getElementsByTagName("script")]) script.remove();
}
