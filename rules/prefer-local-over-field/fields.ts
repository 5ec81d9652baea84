import { isEmptyCollection, operationsOn } from "../../src/analysis/collections/index.js";
import { ARRAYS, isDataParserName, isHiddenName } from "../../src/analysis/platform/index.js";
import {
  closest,
  isClass,
  isDiscarded,
  isFunction,
  lastName,
  nodesOf,
  sliceWithin,
  writtenKey,
  type Call,
  type File,
  type Node,
  type NodeOf,
} from "../../src/analysis/syntax/index.js";
import {
  accessesNamed,
  definitionsOf,
  isInConstructor,
  isInstance,
  isOfType,
  isPrivate,
  makesObject,
  placeOf,
  storedValues,
  type Place,
} from "../../src/analysis/values/index.js";

/** The fields that only this file can reach, each with its declaration. */
export function privateFieldsOf(file: File): Map<Place, Node> {
  const fields = new Map<Place, Node>();
  for (const node of nodesOf(file, "PropertyDefinition", "AssignmentExpression")) {
    const field = node.type === "PropertyDefinition" ? definedField(file, node) : assignedField(file, node);
    if (!field || fields.has(field) || !isPrivate(file, field)) continue;
    const isDecorated = definitionsOf(file, field).some((one) => "decorators" in one && one.decorators.length > 0);
    if (!isDecorated) fields.set(field, node);
  }
  return fields;
}

function definedField(file: File, node: NodeOf<"PropertyDefinition">): Place | undefined {
  const isHidden = node.accessibility === "private" || isHiddenName(writtenKey(node.key, node.computed) ?? "");
  return isHidden && !isUsedWidely(file, node, node.key) ? placeOf(file, node) : undefined;
}

function assignedField(file: File, node: NodeOf<"AssignmentExpression">): Place | undefined {
  if (!lastName(node.left).startsWith("_") || isUsedWidely(file, node, node.left)) return undefined;
  const field = placeOf(file, node.left);
  return isInstance(field?.parent) && isInConstructor(file, node) ? field : undefined;
}

/** Settles most fields by their name alone, before any access is traced. */
function isUsedWidely(file: File, declaration: Node, name: Node): boolean {
  const accesses = accessesNamed(file, lastName(name) || (writtenKey(name, false) ?? ""));
  const owner = closest(declaration, isClass);
  let user: Node | undefined;
  for (const access of owner ? sliceWithin(accesses, owner, (node) => node) : []) {
    const member = closest(access, (ancestor) => ancestor.type === "MethodDefinition");
    if (!member || member.kind === "constructor") continue;
    if (user && user !== member) return true;
    user = member;
  }
  return false;
}

/** Whether the field holds only plain objects made for it; a timer, observer or connection may be held to keep it going. */
export function holdsOwnObject(file: File, field: Place): boolean {
  const values = storedValues(file, field);
  return (
    values.length > 0 &&
    values.every(
      (value) =>
        !isFunction(value) &&
        (makesObject(file, value) || (value.type === "CallExpression" && isParsedData(file, value))),
    )
  );
}

const PLAIN_DATA = new Set([...ARRAYS, "Map", "Set", "Record"]);

function isParsedData(file: File, call: Call): boolean {
  return isOfType(file, call, PLAIN_DATA) || isDataParserName(lastName(call.callee));
}

/** An object that is given its owner, or is told to attach itself to something, lives on whatever holds it. */
export function isWiredIn(file: File, field: Place): boolean {
  const made = storedValues(file, field).filter((value) => value.type === "NewExpression");
  const operations = operationsOn(file, field).filter(({ effect }) => effect !== "replace");
  const isOnlyCommanded =
    operations.length > 0 && operations.every(({ effect, node }) => effect === "call" && isDiscarded(node));
  const isOwner = (argument: Node): boolean => isInstance(placeOf(file, argument));
  return made.some((value) => !isEmptyCollection(file, value) && (isOnlyCommanded || value.arguments.some(isOwner)));
}
