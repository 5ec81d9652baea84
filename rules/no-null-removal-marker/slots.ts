import { containersOf, containerTypeOf, isInsertion, operationsOn } from "../../src/analysis/collections/index.js";
import {
  ARRAYS,
  isIndexName,
  isPatchName,
  isPropertyName,
  isTableName,
  setOf,
} from "../../src/analysis/platform/index.js";
import {
  callsNamed,
  functionTaking,
  isNullish,
  labelOf,
  lastName,
  nodesOf,
  passedTo,
  perFile,
  receiverOf,
  remembered,
  unwrap,
  type File,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  calleeOf,
  declaredTypeOf,
  elementSource,
  isAlways,
  isForeign,
  isInstance,
  isOfType,
  isUnresolved,
  lifetimeOf,
  placeOf,
  storedValues,
  typeOf,
  type Place,
} from "../../src/analysis/values/index.js";

/** A store of one element: `slots[key] = value`, `map.set(key, value)` or `splice(key, 1, value)`. */
export interface SlotStore {
  readonly node: Node;
  readonly collection: Node;
  readonly place: Place;
  readonly key: Node;
  readonly value: Node;
}

export const slotStoresOf = perFile((file) => {
  const stores: SlotStore[] = [];
  const note = (node: Node, collection: Node | undefined, key: Node | undefined, value: Node | undefined): void => {
    if (!collection || !key || !value) return;
    // Only nulls are worth tracing through helpers and outer tables.
    const place = (isNullish(value) ? containersOf(file, collection)[0] : undefined) ?? placeOf(file, collection);
    if (place) stores.push({ node, collection, place, key, value });
  };
  for (const node of nodesOf(file, "AssignmentExpression")) {
    const target = unwrap(node.left);
    if (
      node.operator === "=" &&
      target.type === "MemberExpression" &&
      target.computed &&
      (placeOf(file, target)?.isElement ?? !lastName(target))
    )
      note(node, target.object, target.property, node.right);
  }
  for (const call of callsNamed(file, ["set", "splice"])) {
    const [key, second, third] = call.arguments;
    if (!calleeOf(file, call)) note(call, receiverOf(call), key, lastName(call.callee) === "set" ? second : third);
  }
  return stores.sort((a, b) => a.node.range[0] - b.node.range[0]);
});

export function isKeyedTable(file: File, { node, collection, key }: SlotStore): boolean {
  if (node.type === "CallExpression") return lastName(node.callee) === "set";
  if (isOfType(file, collection, ARRAYS)) return false;
  if (!typeOf(file, collection).every(isUnresolved)) return true;
  return !isAlways(declaredTypeOf(file, key), ({ name }) => name === "number") && !isIndexName(lastName(key));
}

/** Whether the place is a table or list of this file's, as opposed to an object whose properties are set by name. */
export function isCollection(file: File, store: SlotStore): boolean {
  const { node, collection, place, key } = store;
  const name = unwrap(key);
  if (isPatchName(labelOf(file, collection)) || isPropertyName(lastName(key))) return false;
  // What `reduce` builds is a fresh object too.
  if (lastName(passedTo(functionTaking(place.variable) ?? node)?.call.callee ?? node) === "reduce") return false;
  if (
    isInstance(place) ||
    isForeign(place) ||
    name.type === "Literal" ||
    (lifetimeOf(file, place) === "local" && !elementSource(file, collection))
  )
    return false;
  if (node.type === "CallExpression")
    return (
      lastName(node.callee) === "splice" ||
      isOfType(file, collection, STRONG_MAP) ||
      isAlways(containerTypeOf(file, place), ({ name }) => name === "Map")
    );
  if (isOfType(file, collection, TABLES))
    return !storedValues(file, place).some(
      (value) => value.type === "ObjectExpression" && value.properties.some(({ type }) => type === "Property"),
    );
  const isComposed = name.type === "BinaryExpression" || name.type === "TemplateLiteral";

  return (
    !isComposed && typeOf(file, collection).every(isUnresolved) && (isFilled(file, place) || isTableName(place.key))
  );
}

const STRONG_MAP = setOf("Map");
const TABLES = new Set([...ARRAYS, "Record", "Object"]);

const isFilled = remembered(
  (file, place: Place) =>
    operationsOn(file, place).some((one) => isInsertion(one) && one.value && !isNullish(one.value)),
  false,
);
