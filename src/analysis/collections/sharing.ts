import { isGlobalClass, setOf } from "../platform/index.js";
import { consumerOf, lastName, passedTo, remembered, unwrap, type File, type Node } from "../syntax/index.js";
import { externalName, isPrivate, makesObject, placeOf, soleValue, writesOf, type Place } from "../values/index.js";
import { operationsOn } from "./operations.js";

/** Whether `node` is a new object, or a variable that holds one and never shares it. */
export function isUnshared(file: File, node: Node): boolean {
  const place = placeOf(file, node);
  if (!place) return makesObject(file, node);
  return !place.parent && !place.node && soleValue(file, node) !== undefined && keepsToItself(file, place);
}

const keepsToItself = remembered((file, place: Place): boolean => {
  const value = writesOf(file, place)[0]?.value;
  if (!value || !isPrivate(file, place) || !makesObject(file, value)) return false;
  // A literal's methods, or a constructor, may store `this`.
  const made = unwrap(value);
  if (made.type === "NewExpression" && !isGlobalClass(externalName(file, made.callee))) return false;
  return operationsOn(file, place).every(({ effect, node: use }) =>
    effect !== "escape" ? effect !== "call" || made.type !== "ObjectExpression" : isOnlyLookedFor(use),
  );
}, false);

const SEARCHES = setOf("includes indexOf lastIndexOf has get delete is removeEventListener removeListener off");

function isOnlyLookedFor(use: Node): boolean {
  const call = passedTo(use)?.call;
  return call ? SEARCHES.has(lastName(call.callee)) : consumerOf(use).type === "SwitchCase";
}
