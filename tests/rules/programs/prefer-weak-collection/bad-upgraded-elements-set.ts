const upgraded = new Set<Element>(); // expect

export function upgradeAll(root: ParentNode): void {
  root.querySelectorAll("[data-menu]").forEach((element) => {
    if (upgraded.has(element)) return;
    upgraded.add(element);
    element.setAttribute("role", "menu");
  });
}
