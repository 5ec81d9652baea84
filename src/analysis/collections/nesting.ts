import {
  choiceAround,
  remembered,
  statementOf,
  unwrap,
  variableOf,
  within,
  type File,
  type FunctionNode,
  type Node,
} from "../syntax/index.js";
import {
  assignedValues,
  branchesOf,
  calleeOf,
  callSitesOf,
  childOf,
  declaredTypeOf,
  elementSource,
  elementType,
  functionReturning,
  isUnresolved,
  lifetimeOf,
  makesObject,
  originsOf,
  placeOf,
  returnsOf,
  storedHome,
  typeAtPlace,
  UNKNOWN,
  type Place,
  type Types,
} from "../values/index.js";
import { isInsertion, operationsAt, operationsOn, type Operation } from "./operations.js";

/** Stands for every element of a collection, whatever its key. */
const ANY_KEY = "[*]";

/** The place that stands for any one of the collections inside `outer`. */
export function anyElementOf(outer: Place): Place {
  return childOf(outer, ANY_KEY, true);
}

export function isAnyElement(place: Place): place is Place & { parent: Place } {
  return place.key === ANY_KEY;
}

/** An expression that may stand for more collections than this tells nothing. */
const MAX_CONTAINERS = 8;

/**
 * The collections that `node` may stand for, through branches, local variables and the file's own functions.
 * `lists[key]` and `lists.get(key)` both give `anyElementOf(lists)`.
 */
export const containersOf = remembered((file, node: Node): readonly Place[] => {
  const found = new Set(branchesOf(node).flatMap((branch) => containersOfBranch(file, branch)));
  return found.size > MAX_CONTAINERS ? [] : [...found];
}, []);

function containersOfBranch(file: File, node: Node): readonly Place[] {
  if (node.type === "AssignmentExpression") return containersOf(file, node.left);
  const callee = node.type === "CallExpression" && calleeOf(file, node);
  if (callee) return returnsOf(file, callee).flatMap((result) => containersOf(file, result));
  const outer = elementSource(file, node);
  if (outer) return containersOf(file, outer).map(anyElementOf);
  const place = placeOf(file, node);
  if (!place) return [];
  const isLocal = !place.parent && lifetimeOf(file, place) === "local";
  const given = isLocal ? assignedValues(file, node).flatMap((value) => containersOf(file, value)) : [];
  return given.length > 0 ? given : [place];
}

/** The type of a collection; for those inside another, as declared or as they are put in. */
export const containerTypeOf = remembered((file, place: Place): Types => {
  if (!isAnyElement(place)) return typeAtPlace(file, place);
  const declared = elementType(containerTypeOf(file, place.parent));
  if (!declared.every(isUnresolved)) return declared;
  const made = operationsOn(file, place.parent)
    .flatMap((one) => (isInsertion(one) && one.value ? originsOf(file, one.value) : []))
    .find((origin) => makesObject(file, origin));
  return made ? declaredTypeOf(file, made) : UNKNOWN;
}, UNKNOWN);

/** What is done to the collections that `outer` holds, as in a map of sets. */
export const innerOperations = remembered((file, outer: Place): readonly Operation[] => {
  const own = operationsOn(file, outer);
  // Many lookups share one holder, whose list is taken once.
  const lists = new Set(
    own.flatMap(({ effect, name, node }) => {
      if (effect === "walk") return elementBindings(file, node, outer).map((place) => operationsOn(file, place));
      const givesElement = effect === "lookup" ? name === "get" || name === "" : effect === "store" && name !== "set";
      return givesElement ? [operationsOnResult(file, node)] : [];
    }),
  );
  const stored = new Set(own.flatMap(({ value }) => (value ? [value, ...branchesOf(value)] : [])));
  const isStoredInOuter = ({ node }: Operation): boolean => stored.has(node) || stored.has(unwrap(node));
  const distinct = new Map([...lists].flat().map((one) => [one.site === one.node ? one.node : one, one]));
  return [...distinct.values()].filter(
    (one) => one.effect !== "replace" && !(one.effect === "escape" && isStoredInOuter(one)),
  );
}, []);

/** The variables that a walk over `outer` gives its elements to. */
function elementBindings(file: File, walk: Node, outer: Place): Place[] {
  return within(file, statementOf(walk.type === "ForOfStatement" ? walk.left : walk), "Identifier")
    .filter((name) => variableOf(file, name)?.defs[0]?.name === name)
    .filter((binding) => placeOf(file, elementSource(file, binding) ?? walk) === outer)
    .flatMap((binding) => placeOf(file, binding) ?? []);
}

/** What is done to the value of `node`: on the spot, under the name it gets, or by the callers it is returned to. */
const operationsOnResult = remembered((file, node: Node): readonly Operation[] => {
  const value = choiceAround(node);
  const holder = storedHome(file, value);
  return holder ? operationsOnHolder(file, holder) : followedToCallers(file, operationsAt(file, value));
}, []);

const operationsOnHolder = remembered(
  (file, holder: Place): readonly Operation[] => followedToCallers(file, operationsOn(file, holder)),
  [],
);

/** A result to which callers do more than this counts as handed to unknown code. */
const MAX_CALLER_OPERATIONS = 256;

/** Each operation is given once, since the ways to it multiply with every helper that passes the result on. */
function followedToCallers(file: File, operations: readonly Operation[]): Operation[] {
  const followed = operations.flatMap((one) => {
    const helper = one.effect === "escape" && functionReturning(one.node);
    return (helper && operationsByCallers(file, helper)) || one;
  });
  return [...new Set(followed)];
}

const operationsByCallers = remembered((file, helper: FunctionNode): readonly Operation[] | undefined => {
  const calls = callSitesOf(file, helper);
  const operations = new Set(calls.flatMap((call) => operationsOnResult(file, call)));
  return calls.length > 0 && operations.size <= MAX_CALLER_OPERATIONS ? [...operations] : undefined;
}, []);
