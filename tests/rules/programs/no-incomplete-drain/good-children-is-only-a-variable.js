export function build(element, ...parts) {
  let children;
  if (Array.isArray(parts[0])) children = parts[0];
  else children = parts[1];
  for (const child of children) element.appendChild(child);
}
