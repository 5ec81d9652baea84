import { isInsertion, operationsOn } from "../../src/analysis/collections/index.js";
import { ARRAY_SEARCHES, ARRAYS, KEYED_COLLECTIONS, KEYED_SEARCHES } from "../../src/analysis/platform/index.js";
import {
  callsNamed,
  isEquality,
  isNullish,
  isOfKind,
  lastName,
  nodesOf,
  receiverOf,
  unwrap,
  type Call,
  type File,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  elementSource,
  externalName,
  isAlways,
  isOfType,
  isUnresolved,
  makesFunction,
  placeOf,
  resolved,
  typeOf,
} from "../../src/analysis/values/index.js";

/** A comparison by identity between `left` and `right`, or between `right` and each element of `collection`. */
export interface Site {
  readonly node: Node;
  readonly left: Node | undefined;
  readonly right: Node;
  readonly collection: Node | undefined;
}

/** Whether `node` is plainly a primitive, which spares most comparisons any further work. */
function isPlain(node: Node): boolean {
  const inner = unwrap(node);
  return (
    (inner.type === "Literal" && !("regex" in inner)) ||
    isOfKind(inner, "UnaryExpression", "BinaryExpression", "UpdateExpression", "TemplateLiteral")
  );
}

export function* sitesOf(file: File): Iterable<Site> {
  const pair = (node: Node, left: Node, right: Node): Site => ({ node, left, right, collection: undefined });
  for (const node of nodesOf(file, "BinaryExpression")) {
    if (!isEquality(node) || isNullish(node.left) || isNullish(node.right)) continue;
    const isStrict = node.operator.length === 3;
    const mayHoldObject = (side: Node): boolean => !isPlain(side) && (!isStrict || !placeOf(file, side));
    if ((!isPlain(node.left) && !isPlain(node.right)) || mayHoldObject(node.left) || mayHoldObject(node.right))
      yield pair(node, node.left, node.right);
  }
  for (const { discriminant, cases } of nodesOf(file, "SwitchStatement")) {
    for (const { test } of cases) if (test && !isPlain(test) && !isNullish(test)) yield pair(test, discriminant, test);
  }
  for (const call of callsNamed(file, ["is", ...ARRAY_SEARCHES, ...KEYED_SEARCHES])) {
    const [first, second] = call.arguments;
    if (!first || isPlain(first) || isNullish(first)) continue;
    if (second && externalName(file, call.callee) === "Object.is") yield pair(call, first, second);
    else if (
      second ? ARRAY_SEARCHES.has(lastName(call.callee)) && isOnArray(file, call) : lastName(call.callee) !== "is"
    )
      yield { node: call, left: undefined, right: first, collection: receiverOf(call) };
  }
}

/** An array's own search takes a position second; a library's, as in `_.includes(list, value)`, takes the value. */
function isOnArray(file: File, call: Call): boolean {
  return isOfType(file, receiverOf(call) ?? call, ARRAYS);
}

export function isArraySearch({ node }: Site): boolean {
  return node.type === "CallExpression" && ARRAY_SEARCHES.has(lastName(node.callee));
}

/** Whether a lookup is the platform's own, which goes by identity; buffers, strings and libraries compare contents. */
export function searchesByIdentity(file: File, site: Site): boolean {
  const { collection, right } = site;
  if (!collection) return site.left !== undefined;
  if (!isArraySearch(site)) return isMapOrSet(file, collection) || isInnerMapOrSet(file, collection);
  if (isOfType(file, collection, ARRAYS)) return true;
  const value = resolved(file, right);
  const isNoText = makesFunction(file, value) || value.type === "ObjectExpression" || value.type === "ArrayExpression";
  return isNoText && typeOf(file, collection).every(isUnresolved);
}

function isMapOrSet(file: File, node: Node): boolean {
  return isAlways(typeOf(file, node), ({ name, classNode }) => KEYED_COLLECTIONS.has(name) && !classNode);
}

/** An element of an untyped collection into which the file puts only maps or sets. */
function isInnerMapOrSet(file: File, node: Node): boolean {
  const outer = elementSource(file, node);
  const place = outer && placeOf(file, outer);
  const insertions = place ? operationsOn(file, place).filter(isInsertion) : [];
  return insertions.length > 0 && insertions.every(({ value }) => value !== undefined && isMapOrSet(file, value));
}
