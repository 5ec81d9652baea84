export function createFocusStack() {
  const elements: HTMLElement[] = [];
  let top = -1;

  function push(element: HTMLElement): void {
    elements[++top] = element;
  }

  function pop(): HTMLElement | undefined { // or-here
    return top < 0 ? undefined : elements[top--]; // expect
  }

  return { push, pop };
}
