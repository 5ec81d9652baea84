import {
  contains,
  functionTaking,
  isFunction,
  isNullish,
  isOfKind,
  lastName,
  remembered,
  unwrap,
  variableOf,
  within,
  withoutAwait,
  type File,
  type Node,
  type NodeOf,
  type Variable,
} from "../syntax/index.js";
import { calleeOf, returnsOf } from "./calls.js";
import { writesOf, writesWithin } from "./occurrences.js";
import { externalName, placeOf, type Place } from "./places.js";
import { writesReaching } from "./reaching.js";

/** More alternatives than this say nothing useful, and would make chains of them quadratic. */
const MAX_VALUES = 32;

/** The one value that the place read by `node` is ever given. */
export function soleValue(file: File, node: Node): Node | undefined {
  const place = placeOf(file, node);
  if (!place || place.isElement || (!place.root.node && functionTaking(place.root.variable))) return undefined;
  const writes = writesOf(file, place);
  return writes.length === 1 ? writes[0]?.value : undefined;
}

/** `node`, or what it stands for when it reads a place with one value. */
export function resolved(file: File, node: Node): Node {
  return resolution(file, node) ?? unwrap(node);
}

const resolution = remembered((file, node: Node): Node | undefined => {
  const inner = unwrap(node);
  const value = inner.type === "AssignmentExpression" && inner.operator === "=" ? inner.right : soleValue(file, inner);
  return value && resolved(file, value);
}, undefined);

/** The values written to `place`, leaving out `null` and `undefined`. */
export const storedValues = remembered(
  (file, place: Place): readonly Node[] =>
    writesOf(file, place).flatMap(({ value }) => (value && !isNullish(value) ? [unwrap(value)] : [])),
  [],
);

/** The branches of `a ? b : c`, `a ?? b` and their like; for anything else, the expression itself. */
export function branchesOf(node: Node): Node[] {
  const branches: Node[] = [];
  const pending = [node];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const inner = withoutAwait(next);
    if (inner.type === "ConditionalExpression") pending.push(inner.alternate, inner.consequent);
    else if (inner.type === "LogicalExpression")
      pending.push(inner.right, ...(inner.operator === "&&" ? [] : [inner.left]));
    else if (inner.type === "SequenceExpression") pending.push(...inner.expressions.slice(-1));
    else branches.push(inner);
  }
  return branches;
}

/**
 * Where the value of `node` may come from: followed through branches, the assignments that reach it, fields and the
 * file's own functions. An expression that cannot be followed further is its own origin.
 */
export function originsOf(file: File, node: Node): readonly Node[] {
  return origins(file, node) ?? [unwrap(node)];
}

const origins = remembered((file, node: Node): readonly Node[] | undefined => {
  const found = new Set<Node>();
  for (const branch of branchesOf(node)) {
    const sources = sourcesOf(file, branch);
    if (sources.length > MAX_VALUES) return undefined;
    if (sources.length === 0) found.add(branch);
    for (const source of sources) for (const origin of originsOf(file, source)) found.add(origin);
  }
  return found.size > MAX_VALUES ? undefined : [...found];
}, undefined);

function sourcesOf(file: File, node: Node): readonly Node[] {
  if (node.type === "AssignmentExpression") return node.operator === "=" ? [node.right] : [];
  if (node.type === "CallExpression") {
    const callee = calleeOf(file, node);
    return callee && !callee.generator ? returnsOf(file, callee) : [];
  }
  const place = placeOf(file, node);
  if (!place || place.isElement) return [];
  return place.parent ? storedValues(file, place) : assignedValues(file, node);
}

/** The values that the variable read by `node` may hold there; none when any of them is unknown. */
export function assignedValues(file: File, node: Node): readonly Node[] {
  const writes = writesReaching(file, node);
  const values = writes.flatMap(({ value }) => value ?? []);
  return values.length === writes.length ? values : [];
}

/** The variables and fields that `expression` reads. */
export function readsIn(file: File, expression: Node): Node[] {
  return within(file, expression, "Identifier", "MemberExpression").filter((node) => {
    const { parent } = node;
    if (parent.type === "MemberExpression") return parent.computed || parent.object === node;
    return parent.type !== "Property" || parent.computed || parent.value === node;
  });
}

/**
 * The expressions that `node` is computed from: itself, and what is assigned inside `region` to the places it reads.
 */
export function ingredientsOf(file: File, node: Node, region: Node, notThrough?: Place): Node[] {
  const found = new Set([node]);
  const seen = new Set([notThrough]);
  for (const expression of found) {
    for (const read of readsIn(file, expression)) {
      const place = placeOf(file, read);
      if (!place || seen.has(place)) continue;
      seen.add(place);
      // An alias hides its declaration from the place's writes.
      const declaration = variableOf(file, read)?.defs[0]?.name.parent;
      const writes = writesWithin(file, place, region).map(({ node: write, value }) => value ?? sourceOfWrite(write));
      if (declaration && contains(region, declaration)) writes.push(sourceOfWrite(declaration));
      for (const source of writes) if (source && !isFunction(source) && found.size < MAX_VALUES) found.add(source);
    }
  }
  return [...found];
}

/** The variables and fields that `node` is computed from, inside `region`. */
export function readsBehind(file: File, node: Node, region: Node): Node[] {
  return ingredientsOf(file, node, region).flatMap((part) => readsIn(file, part));
}

/** The right side behind a compound assignment, a pattern or a loop variable. */
function sourceOfWrite(write: Node): Node | undefined {
  for (let at = write; ; at = at.parent) {
    if (at.type === "AssignmentExpression" || at.type === "ForOfStatement") return at.right;
    if (at.type === "VariableDeclarator" && at.init) return at.init;
    if (!isOfKind(at, ...PARTS_OF_A_TARGET)) return undefined;
  }
}

const PARTS_OF_A_TARGET = [
  "Identifier",
  "ArrayPattern",
  "ObjectPattern",
  "AssignmentPattern",
  "RestElement",
  "Property",
  "VariableDeclarator",
  "VariableDeclaration",
] as const;

/** The value of `key` in an options object: `null` if it is surely absent, `undefined` if there is no telling. */
export function optionOf(file: File, options: Node, key: string, depth = 0): Node | null | undefined {
  const object = resolved(file, options);
  if (object.type !== "ObjectExpression" || depth > 4) return undefined;
  for (const property of object.properties.toReversed()) {
    const value =
      property.type === "Property" ? ownOption(property, key) : optionOf(file, property.argument, key, depth + 1);
    if (value !== null) return value;
  }
  return null;
}

function ownOption(property: NodeOf<"Property">, key: string): Node | null {
  return lastName(property.key) === key ? property.value : null;
}

/** The `a.b` of `const alias = a.b`. */
export function aliasedExpression(file: File, node: Node): Node | undefined {
  const declarator = variableOf(file, node)?.defs[0]?.node;
  return declarator?.type === "VariableDeclarator" && declarator.init?.type === "MemberExpression"
    ? declarator.init
    : undefined;
}

/** The objects whose `key` a spread or `Object.assign` copies into `object`. */
export function copiedInto(file: File, object: Node, key: string): Node[] {
  if (object.type === "CallExpression")
    return externalName(file, object.callee) === "Object.assign" ? object.arguments : [];
  if (object.type !== "ObjectExpression") return [];
  const own = object.properties.findLastIndex((one) => one.type === "Property" && ownOption(one, key));
  return object.properties.slice(own + 1).flatMap((one) => (one.type === "SpreadElement" ? one.argument : []));
}

/** The `whole` of `const { a, ...rest } = whole`. */
export function restSourceOf(rest: Variable | undefined): Node | undefined {
  const definition = rest?.defs[0];
  if (definition?.type !== "Variable" || definition.name.parent.type !== "RestElement") return undefined;
  return definition.node.init ?? undefined;
}
