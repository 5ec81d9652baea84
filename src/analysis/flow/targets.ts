import { isGetterName, isOneJobName, isPageName, isSignalName, ONE_JOB_TYPES, PAGE_PARTS } from "../platform/index.js";
import { lastName, unwrap, type File, type Node } from "../syntax/index.js";
import { aliasedExpression, declaredTypeOf, isAlways, isOfType, originsOf, placeOf } from "../values/index.js";

export function isSignal(file: File, target: Node | undefined): boolean {
  if (!target) return false;
  const binding = placeOf(file, target)?.variable?.defs[0]?.name.parent;
  // `{ signal: outer }` gives a signal another name.
  const names = [
    lastName(target),
    placeOf(file, target)?.key ?? "",
    binding?.type === "Property" ? lastName(binding.key) : "",
  ];
  return names.some(isSignalName) || isAlways(declaredTypeOf(file, target), ({ name }) => name === "AbortSignal");
}

/** Whether `target` is the page's window, document or body, however it was reached. */
export function isPageObject(file: File, target: Node | undefined): boolean {
  if (!target) return false;
  return originsOf(file, aliasedExpression(file, target) ?? target).some((origin) => {
    const isPart = origin.type === "MemberExpression" && PAGE_PARTS.has(lastName(origin));
    const whole = isPart ? unwrap(origin.object) : origin;
    const name = lastName(whole.type === "CallExpression" ? whole.callee : whole);
    return (
      isPageName(name) &&
      (whole.type !== "CallExpression" ||
        name.startsWith("owner") ||
        (isGetterName(name) && whole.arguments.length <= 1))
    );
  });
}

/** Whether `target` stands for one request or transaction, and so ends with it. */
export function isOneJob(file: File, target: Node): boolean {
  return (
    isOneJobName(lastName(target)) ||
    isOneJobName(placeOf(file, target)?.root.key ?? "") ||
    isOfType(file, target, ONE_JOB_TYPES)
  );
}

export function isElement(file: File, node: Node): boolean {
  return isAlways(declaredTypeOf(file, node), ({ name }) => name.endsWith("Element"));
}
