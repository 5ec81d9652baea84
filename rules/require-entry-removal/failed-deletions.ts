import { isRelease, operationsOn, type Collection, type Operation } from "../../src/analysis/collections/index.js";
import { triggersOf } from "../../src/analysis/flow/index.js";
import { PAYLOAD_MEMBERS } from "../../src/analysis/platform/index.js";
import { consumerOf, isFunction, lastName, unwrap, type File, type Node } from "../../src/analysis/syntax/index.js";
import {
  accessibilityOf,
  declaredTypeOf,
  homeOf,
  hostOf,
  isPrimitive,
  mentionsOf,
  nameOf,
  originalName,
} from "../../src/analysis/values/index.js";
import type { Insertion } from "./entries.js";

/** The code that is meant to delete from a table and cannot, where nothing else does. */
export function failedDeletionOf(file: File, table: Collection, insertions: readonly Insertion[]): Node | undefined {
  const operations = operationsOn(file, table.place);
  const failures = operations.filter((one) => missesEntries(file, table, one, insertions) || isNeverRun(file, one));
  const isDeletedOtherwise = operations.some((one) => isRelease(file, one) && !failures.includes(one));
  return isDeletedOtherwise ? undefined : failures[0]?.node;
}

function missesEntries(
  file: File,
  { kind }: Collection,
  { effect, name, node, key }: Operation,
  insertions: readonly Insertion[],
): boolean {
  // `slice` and `filter` give a new list, and leave the old one as it is.
  if (name === "slice" || name === "filter") return consumerOf(node).type === "ExpressionStatement";
  if (effect !== "remove" || !key || (kind !== "Map" && kind !== "Set")) return false;
  // The `delete` operator takes a property, and an entry is none.
  if (node.type === "UnaryExpression") return true;
  return insertions.every(
    (insertion) =>
      isMemberOf(file, insertion.key, key) && declaredTypeOf(file, key).every((type) => !isPrimitive(type)),
  );
}

/** `ride.id` and `ride`. */
function isMemberOf(file: File, member: Node, whole: Node): boolean {
  const access = unwrap(member);
  // What an event brings is no name for the event.
  if (PAYLOAD_MEMBERS.has(lastName(access))) return false;
  return (
    access.type === "MemberExpression" &&
    whole.type === "Identifier" &&
    originalName(file, access.object) === originalName(file, whole)
  );
}

function isNeverRun(file: File, { effect, site }: Operation): boolean {
  const remover = hostOf(site);
  return (
    effect === "remove" &&
    isFunction(remover) &&
    nameOf(file, remover) !== "" &&
    accessibilityOf(file, homeOf(file, remover)) !== "protected" &&
    mentionsOf(file, remover).length === 1 &&
    triggersOf(file, remover).length === 0
  );
}
