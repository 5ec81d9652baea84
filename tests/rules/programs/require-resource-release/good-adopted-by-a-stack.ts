import { closeSync, fstatSync, openSync } from "node:fs";

export function isEmpty(file: string): boolean {
  using stack = new DisposableStack();
  const fd = stack.adopt(openSync(file, "r"), closeSync);
  return fstatSync(fd).size === 0;
}
