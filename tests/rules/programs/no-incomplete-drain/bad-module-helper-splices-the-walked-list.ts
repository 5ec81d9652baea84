interface Toast {
  element: HTMLElement;
}

const visible: Toast[] = [];

export function show(element: HTMLElement): void {
  visible.push({ element });
}

export function dismiss(toast: Toast): void {
  toast.element.remove();
  visible.splice(visible.indexOf(toast), 1); // or-here
}

export function dismissAll(): void {
  for (const toast of visible) { // or-here
    dismiss(toast); // expect
  }
}
