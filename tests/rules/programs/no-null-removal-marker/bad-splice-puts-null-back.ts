type Hook = (route: string) => void;
const hooks: Array<Hook | null> = [];
export function addHook(hook: Hook): void {
  hooks.push(hook);
}
export function removeHook(hook: Hook): void {
  const position = hooks.indexOf(hook);
  if (position >= 0) hooks.splice(position, 1, null); // expect
}
export function navigate(route: string): void {
  for (const hook of hooks) hook?.(route);
}
