import {
  append,
  bindingOf,
  consumerOf,
  groupBy,
  isOfKind,
  lastName,
  nodesOf,
  passedTo,
  perFile,
  remembered,
  sliceWithin,
  storesRightSide,
  unwrap,
  wrapped,
  type File,
  type Node,
  type Variable,
} from "../syntax/index.js";
import { isInstance } from "./owners.js";
import { fixedKey, placeOf, placeOfVariable, type Place } from "./places.js";

/** One way in which a place gets a value. */
export interface Write {
  /** The assignment, update, declarator or member definition. */
  readonly node: Node;
  /** Absent where the value cannot be pointed at: `x++`, `x += 1`, a pattern, a loop variable. */
  readonly value: Node | undefined;
}

const COMPUTED = "[]";
const MAY_ALIAS = new Set([
  "Identifier",
  "MemberExpression",
  "ThisExpression",
  "AssignmentExpression",
  "LogicalExpression",
]);

const accessesByKey = perFile((file) =>
  groupBy(nodesOf(file, "MemberExpression"), (node) => fixedKey(file, node.property, node.computed) ?? COMPUTED),
);

const definitionsByKey = perFile((file) =>
  groupBy(
    nodesOf(file, "PropertyDefinition", "AccessorProperty", "MethodDefinition", "TSParameterProperty", "Property"),
    (node) => {
      if (node.type === "TSParameterProperty") return lastName(bindingOf(node));
      return node.parent.type === "ObjectPattern" ? undefined : fixedKey(file, node.key, node.computed);
    },
  ),
);

const aliasesByPlace = perFile((file) => {
  const aliases = new Map<Place, Variable[]>();
  for (const declaration of nodesOf(file, "VariableDeclarator", "ArrowFunctionExpression", "FunctionExpression")) {
    const mayAlias =
      declaration.type === "VariableDeclarator"
        ? declaration.init && MAY_ALIAS.has(unwrap(declaration.init).type)
        : declaration.params.length === 3 && passedTo(declaration);
    if (!mayAlias) continue;
    for (const variable of file.source.getDeclaredVariables(declaration)) {
      const place = placeOfVariable(file, variable);
      if (place && place.variable !== variable) append(aliases, place, variable);
    }
  }
  return aliases;
});

function byPlace(
  nodesFor: (file: File, key: string) => readonly Node[],
): (file: File, place: Place) => readonly Node[] {
  const grouped = remembered(
    (file, key: string) => groupBy(nodesFor(file, key), (node) => placeOf(file, node)),
    new Map(),
  );
  return (file, place) => grouped(file, place.isElement ? COMPUTED : place.key).get(place) ?? [];
}

/** Every `something.key` in the file, on whatever object. */
export function accessesNamed(file: File, key: string): readonly Node[] {
  return accessesByKey(file).get(key) ?? [];
}

const accessesOf = byPlace(accessesNamed);
const thisExpressionsOf = byPlace((file) => nodesOf(file, "ThisExpression"));

/** The class members, parameter properties and literal properties that declare `place`. */
export const definitionsOf = byPlace((file, key) => definitionsByKey(file).get(key) ?? []);

/** Every expression that stands for `place`, under any of its names, in source order. */
export const occurrencesOf = remembered((file, place: Place): readonly Node[] => {
  const found = new Set<Node>(place.parent ? accessesOf(file, place) : []);
  if (isInstance(place)) for (const node of thisExpressionsOf(file, place)) found.add(node);
  for (const { identifier } of place.variable?.references ?? []) found.add(identifier);
  for (const alias of aliasesByPlace(file).get(place) ?? []) {
    for (const reference of alias.references) if (!reference.init) found.add(reference.identifier);
  }
  return [...found].filter((node) => node.parent?.type !== "TSTypeQuery").sort((a, b) => a.range[0] - b.range[0]);
}, []);

export function occurrencesWithin(file: File, place: Place | undefined, region: Node): Node[] {
  return place ? sliceWithin(occurrencesOf(file, place), region, (node) => node) : [];
}

/** Whether a field's name is also used on objects that may be other instances, or taken by a pattern. */
export function isAccessedElsewhere(file: File, place: Place): boolean {
  return place.parent !== undefined && hasForeignAccess(file, place.key);
}

const hasForeignAccess = remembered(
  (file, key: string) =>
    accessesNamed(file, key).some((access) => {
      const place = placeOf(file, access);
      return !place || (!isInstance(place.parent) && !place.parent?.node && definitionsOf(file, place).length === 0);
    }) || new Set(accessesNamed(file, key).map((access) => placeOf(file, access))).size > definitionCount(file, key),
  true,
);

function definitionCount(file: File, key: string): number {
  return Math.max(1, definitionsByKey(file).get(key)?.length ?? 0);
}

/** The write that `target` is the left side of. */
export function writeTo(target: Node): Write | undefined {
  const outer = wrapped(target);
  const node = consumerOf(target);
  switch (node.type) {
    case "AssignmentExpression":
      if (node.left !== outer) return undefined;
      return { node, value: storesRightSide(node) ? node.right : undefined };
    case "VariableDeclarator":
      return node.id === outer ? { node, value: node.init ?? undefined } : undefined;
    case "AssignmentPattern":
      return node.left === outer ? { node, value: node.right } : undefined;
    case "ForOfStatement":
    case "ForInStatement":
      return node.left === outer ? { node: outer, value: undefined } : undefined;
    case "Property":
      return node.parent.type === "ObjectPattern" && node.value === outer ? { node, value: undefined } : undefined;
    case "UpdateExpression":
    case "ArrayPattern":
    case "RestElement":
      return { node, value: undefined };
    default:
      return undefined;
  }
}

export const writesOf = remembered((file, place: Place): readonly Write[] => {
  const writes: Write[] = [];
  for (const node of place.parent ? definitionsOf(file, place) : []) {
    if (node.type === "TSParameterProperty") writes.push({ node, value: bindingOf(node) });
    else if (isOfKind(node, "PropertyDefinition", "AccessorProperty", "MethodDefinition", "Property")) {
      const { value } = node;
      if (value && value.type !== "TSEmptyBodyFunctionExpression") writes.push({ node, value });
    }
  }
  if (place.node) writes.push({ node: place.node, value: place.node });
  // An alias is never written, so the search can skip them.
  const targets = place.parent
    ? accessesOf(file, place)
    : new Set(place.variable?.references.map((one) => one.identifier));
  for (const target of targets) {
    const write = writeTo(target);
    if (write) writes.push(write);
  }
  return writes.sort((a, b) => a.node.range[0] - b.node.range[0]);
}, []);

export function writesWithin(file: File, place: Place | undefined, region: Node): Write[] {
  return place ? sliceWithin(writesOf(file, place), region, (write) => write.node) : [];
}
