export function closeOnOutsideClick(menu: HTMLElement, toggle: HTMLElement): () => void {
  const onClick = (event: MouseEvent) => {
    if (event.target === toggle || event.composedPath().includes(menu)) return;
    if (document.activeElement !== toggle) toggle.focus();
    menu.hidden = true;
  };
  document.addEventListener("click", onClick);
  return () => document.removeEventListener("click", onClick);
}
