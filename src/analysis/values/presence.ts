import { TYPE_OF_MEMBER } from "../platform/index.js";
import {
  factsAt,
  guardsOf,
  isNullish,
  lastName,
  missingIn,
  remembered,
  variableOf,
  type File,
  type Node,
  type Variable,
} from "../syntax/index.js";
import { calleeOf, returnsOf } from "./calls.js";
import { elementSource } from "./elements.js";
import { isInConstructor } from "./lifetime.js";
import { writesOf, type Write } from "./occurrences.js";
import { branchesOf } from "./origins.js";
import { classAt, isInstance } from "./owners.js";
import { isSamePlace, placeOf } from "./places.js";
import { typeOf } from "./types/type-of.js";
import { isAbsent, type Type } from "./types/type.js";

/**
 * Whether `node` is never null or undefined, so that an edit may dereference it. A type is not enough: it leaves
 * `undefined` out of `list[i]`, of a field marked with `!`, and of whatever plain JavaScript has not set yet.
 */
export const isSurelyPresent = remembered(
  (file, node: Node): boolean =>
    isTestedPresent(file, node) ||
    (!typeOf(file, node).some(mayBeMissing) && branchesOf(node).every((branch) => hasValue(file, branch))),
  false,
);

function mayBeMissing(type: Type): boolean {
  return isAbsent(type) || type.category === "unknown" || type.category === "any";
}

function isTestedPresent(file: File, node: Node): boolean {
  return factsAt(node).some(({ test, holds }) => {
    const tested = missingIn({ test, holds: !holds });
    // `!== null` leaves undefined, and `!== undefined` leaves null.
    const rulesOutBoth = test.type !== "BinaryExpression" || test.operator === "==" || test.operator === "!=";
    return tested !== undefined && rulesOutBoth && isSamePlace(file, tested, node);
  });
}

function hasValue(file: File, node: Node): boolean {
  if (isNullish(node) || ("optional" in node && node.optional)) return false;
  switch (node.type) {
    case "CallExpression": {
      const callee = calleeOf(file, node);
      if (!callee) return elementSource(file, node) === undefined;
      return returnsOf(file, callee).every((result) => isSurelyPresent(file, result));
    }
    case "AssignmentExpression":
      return isSurelyPresent(file, node.right);
    case "Identifier": {
      const variable = variableOf(file, node);
      return variable !== undefined && variableHasValue(file, variable);
    }
    case "MemberExpression":
      return memberHasValue(file, node);
    default:
      return true;
  }
}

const variableHasValue = remembered((file, { defs: [definition], references }: Variable): boolean => {
  if (definition?.type === "Variable") {
    const { node, parent, name } = definition;
    if (parent.parent.type === "ForOfStatement") return true;
    // A pattern may ask a list for more than it has.
    if ((!node.init && !parent.declare) || name.parent.type === "ArrayPattern") return false;
  }
  return references.every(({ writeExpr }) => !writeExpr || isSurelyPresent(file, writeExpr));
}, false);

function memberHasValue(file: File, access: Node): boolean {
  const place = placeOf(file, access);
  if (place?.isElement ?? lastName(access) === "") return false;
  if (!place || !(isInstance(place.parent) || classAt(place.parent))) {
    const isPlatformMember = TYPE_OF_MEMBER.has(`Stats.${lastName(access)}`) || lastName(access) === "buffer";
    return isPlatformMember || !file.isJavaScript;
  }
  const writes = writesOf(file, place);
  const isFirstValue = ({ node }: Write): boolean => isInConstructor(file, node) && guardsOf(node).length === 0;
  return writes.some(isFirstValue) && writes.every(({ value }) => value !== undefined && isSurelyPresent(file, value));
}
