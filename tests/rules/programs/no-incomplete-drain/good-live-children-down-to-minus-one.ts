export function removeAllHidden(list: HTMLElement): void {
  const items = list.children;
  for (let n = items.length - 1; n > -1; n--) {
    if (items[n].hasAttribute("hidden")) list.removeChild(items[n]);
  }
}
