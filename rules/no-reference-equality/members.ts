import { isInsertion, operationsOn } from "../../src/analysis/collections/index.js";
import {
  consumerOf,
  contains,
  functionTaking,
  receiverOf,
  type File,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  elementSource,
  hostOf,
  isSamePlace,
  occurrencesWithin,
  placeOf,
  type Type,
} from "../../src/analysis/values/index.js";
import { isBuiltInValue } from "./value-types.js";

/** Whether a search of `list` is after the very object `sought`, and not after an equal one. */
export function seeksVeryObject(file: File, search: Node, list: Node, sought: Node, type: Type | undefined): boolean {
  if (isElementOf(file, sought, list) || findsOwnPosition(file, search, list)) return true;
  return type !== undefined && !isBuiltInValue(type) && marksObjects(file, list, sought);
}

/** A position that leads to the neighbours, or to the slot itself, is that of a member which the caller holds. */
function findsOwnPosition(file: File, search: Node, list: Node): boolean {
  const holder = consumerOf(search);
  const uses =
    holder.type === "VariableDeclarator" ? occurrencesWithin(file, placeOf(file, holder.id), hostOf(search)) : [search];
  return uses.some((use) => {
    const consumer = consumerOf(use);
    if (consumer.type === "BinaryExpression") return consumer.operator === "+" || consumer.operator === "-";
    const owner =
      consumer.type === "CallExpression"
        ? receiverOf(consumer)
        : consumer.type === "MemberExpression" && consumer.object;
    return !!owner && isSamePlace(file, owner, list);
  });
}

/** A list that only notes objects which live elsewhere too, so that those very objects are known when met again. */
function marksObjects(file: File, list: Node, sought: Node): boolean {
  const place = placeOf(file, list);
  const insertions = place ? operationsOn(file, place).filter(isInsertion) : [];
  return (
    insertions.length > 0 &&
    insertions.every(({ node, value }) => {
      const noted = value && placeOf(file, value);
      if (!noted || noted === placeOf(file, sought) || functionTaking(noted.variable)) return false;
      return (
        elementSource(file, value) !== undefined ||
        operationsOn(file, noted).some((one) => one.effect === "escape" && !contains(node, one.node))
      );
    })
  );
}

export function isElementOf(file: File, node: Node, collection: Node): boolean {
  const source = elementSource(file, node);
  return source !== undefined && isSamePlace(file, source, collection);
}
