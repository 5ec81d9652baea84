import { isClassName } from "../platform/index.js";
import {
  bodyAround,
  consumerOf,
  enclosingFunction,
  functionTaking,
  isCommonJsExport,
  isExported,
  isFunction,
  isModuleLevel,
  lastName,
  passedTo,
  remembered,
  wrapped,
  type File,
  type FunctionNode,
  type Node,
} from "../syntax/index.js";
import { functionReturning, mentionsOf, nameOf } from "./calls.js";
import { isInInstanceScript } from "./component-files.js";
import { definitionsOf, occurrencesOf } from "./occurrences.js";
import { homeOf, instanceAbove, isInstance } from "./owners.js";
import { placeOf, type Place } from "./places.js";

/** `closure` is a factory's variable, which lives as long as the functions that the factory hands out. */
export type Lifetime = "global" | "module" | "instance" | "closure" | "parameter" | "local";

export const lifetimeOf = remembered((file, place: Place): Lifetime => {
  const { root } = place;
  if (instanceAbove(place)) return "instance";
  if (root.external !== undefined) return "global";
  const declaration = root.node ?? root.variable?.defs[0]?.name;
  if (!declaration) return "module";
  if (isModuleLevel(declaration)) return isInInstanceScript(file, declaration) ? "closure" : "module";
  if (!root.variable) return "instance";
  if (!root.node && functionTaking(root.variable)) return "parameter";
  const factory = bodyAround(declaration);
  const isKept = occurrencesOf(file, root).some((use) => {
    for (let user = enclosingFunction(use); user && user !== factory; user = enclosingFunction(user)) {
      if (outlivesItsMaker(file, user)) return true;
    }
    return false;
  });
  return isKept ? "closure" : "local";
}, "local");

export function isLongLived(file: File, place: Place): boolean {
  const lifetime = lifetimeOf(file, place);
  return lifetime === "module" || lifetime === "instance" || lifetime === "closure";
}

export function livesWithProgram(file: File, place: Place): boolean {
  const lifetime = lifetimeOf(file, place);
  return lifetime === "module" || lifetime === "global";
}

/** Whether an inner function is returned or put on an instance, or is called by one that is. */
const outlivesItsMaker = remembered((file, inner: FunctionNode): boolean => {
  const maker = bodyAround(inner);
  return mentionsOf(file, inner).some((mention) => {
    const user = enclosingFunction(mention);
    return user && user !== maker ? user !== inner && outlivesItsMaker(file, user) : isHandedOut(file, mention);
  });
}, false);

/** Whether a value is returned or put on an instance, itself or inside a literal or a variable. */
export const isHandedOut = remembered((file, value: Node): boolean => {
  const consumer = consumerOf(value);
  if (functionReturning(value)) return true;
  switch (consumer.type) {
    case "Property":
      return consumer.parent.type === "ObjectExpression" && isHandedOut(file, consumer.parent);
    case "MethodDefinition":
      return isHandedOut(file, consumer.parent.parent);
    case "ArrayExpression":
      return isHandedOut(file, consumer);
    case "CallExpression":
      return passedTo(value) !== undefined && lastName(consumer.callee) === "freeze" && isHandedOut(file, consumer);
    case "AssignmentExpression":
    case "VariableDeclarator": {
      const target = consumer.type === "VariableDeclarator" ? consumer.id : consumer.left;
      const place = target === wrapped(value) ? undefined : placeOf(file, target);
      if (!place) return false;
      return (
        instanceAbove(place) !== undefined || occurrencesOf(file, place.root).some((use) => isHandedOut(file, use))
      );
    }
    default:
      return false;
  }
}, false);

export function accessibilityOf(file: File, place: Place): string {
  if (place.key.startsWith("#")) return "private";
  for (const definition of definitionsOf(file, place)) {
    if ("accessibility" in definition && definition.accessibility) return definition.accessibility;
  }
  return file.isJavaScript && place.key.startsWith("_") ? "private" : "public";
}

/** Whether only this file can reach `place`. */
export const isPrivate = remembered((file, place: Place): boolean => {
  const { parent, variable } = place;
  if (place.external !== undefined || isInstance(place)) return false;
  if (!parent)
    return (
      variable !== undefined &&
      !isExported(file, variable) &&
      !occurrencesOf(file, place).some((use) => isOffered(file, use))
    );
  if (accessibilityOf(file, place) === "private") return true;
  return !parent.node && isPrivate(file, parent);
}, false);

/** Whether a variable is made a property of an object that its factory hands out. */
function isOffered(file: File, use: Node): boolean {
  const consumer = consumerOf(use);
  const declaration = placeOf(file, use)?.variable?.defs[0]?.name;
  return (
    consumer.type === "Property" &&
    declaration !== undefined &&
    bodyAround(use) === bodyAround(declaration) &&
    isHandedOut(file, use)
  );
}

/** Whether code outside the file can call a function. */
export function isPublic(file: File, method: FunctionNode): boolean {
  const home = homeOf(file, method);
  if (nameOf(file, method).startsWith("_")) return false;
  if (method.parent.type === "ExportDefaultDeclaration" || isCommonJsExport(method)) return true;
  if (home.parent && accessibilityOf(file, home) !== "public") return false;
  if (isInstance(home.parent) || method.parent.type === "MethodDefinition") return true;
  if (home.root.variable && isExported(file, home.root.variable)) return true;
  return !isModuleLevel(method) && mentionsOf(file, method).some((mention) => isHandedOut(file, mention));
}

/** Whether `node` runs while its object is built: in a constructor, or as a field's first value. */
export function isInConstructor(file: File, node: Node): boolean {
  const body = bodyAround(node);
  if (!isFunction(body)) return true;
  const name = nameOf(file, body);
  return name === "constructor" || (isClassName(name) && body.type !== "ArrowFunctionExpression");
}
