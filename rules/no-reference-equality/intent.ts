import { isContentsComparisonName, isHolderComparisonName, isPluralOf } from "../../src/analysis/platform/index.js";
import {
  accessOn,
  callOf,
  consumerOf,
  contains,
  factsAt,
  factsOf,
  isEquality,
  isNullish,
  lastName,
  methodCallOn,
  missingIn,
  nodesOf,
  passedTo,
  perFile,
  receiverOf,
  unwrap,
  withoutAwait,
  type Condition,
  type File,
  type Node,
  type NodeOf,
} from "../../src/analysis/syntax/index.js";
import {
  branchesOf,
  elementSource,
  hostOf,
  isInstance,
  isSamePlace,
  lifetimeOf,
  makesObject,
  mayBeSameObject,
  occurrencesWithin,
  placeOf,
  writesWithin,
  type Type,
} from "../../src/analysis/values/index.js";
import { isElementOf, seeksVeryObject } from "./members.js";
import { isSentinel } from "./sentinels.js";
import type { Site } from "./sites.js";
import { isBuiltInValue } from "./value-types.js";

/** Whether the code shows that it is after identity: a sentinel, a fast path, or a test for aliasing. */
export function meansIdentity(file: File, { node, left, right, collection }: Site, type: Type | undefined): boolean {
  if (isSentinel(file, right, left)) return true;
  if (!left) return collection !== undefined && seeksVeryObject(file, node, collection, right, type);
  if (isSentinel(file, left, right) || isSamePlace(file, left, right)) return true;
  if (isOneMissing(file, node, [left, right])) return true;
  if (isOneOfItsKind(file, left, right) || isOneOfItsKind(file, right, left)) return true;
  const source = elementSource(file, left);
  if (source && isElementOf(file, right, source) && !isNeighbour(left, right)) return true;
  const areFields = [left, right].every((side) => isInstance(placeOf(file, side)?.parent));
  if (areFields && mayBeSameObject(file, left, right)) return true;
  const host = hostOf(node);
  if (derivesFrom(file, left, right, host, type) || derivesFrom(file, right, left, host, type)) return true;
  return comparesContentsToo(file, left, right, host, isEquality(node) ? conjunctionAround(node) : node);
}

/** After `if (a && b) return …`, `a === b` only asks whether both are missing. */
function isOneMissing(file: File, comparison: Node, operands: readonly Node[]): boolean {
  const showsIt = (fact: Condition): boolean => {
    const missing = missingIn(fact);
    return missing !== undefined && operands.some((operand) => isSamePlace(file, operand, missing));
  };
  // A failed `&&` or a passed `||` shows it only if each of its parts would.
  const eachPartShowsIt = ({ test, holds }: Condition): boolean =>
    factsOf({ test, holds: !holds }).every((part) => showsIt({ test: part.test, holds: !part.holds }));
  return factsAt(comparison).some(eachPartShowsIt);
}

/** `state == states.closed` picks one of a table of constants. */
function isOneOfItsKind(file: File, value: Node, constant: Node): boolean {
  const [place, entry] = [placeOf(file, value), placeOf(file, constant)];
  return !!place && !!entry?.parent && !entry.isElement && isPluralOf(entry.parent.key, place.key);
}

/** `dates[i] === dates[i - 1]` looks for equal values; no list holds one object twice in a row. */
function isNeighbour(left: Node, right: Node): boolean {
  return [left, right].every((side) => unwrap(side).type === "MemberExpression");
}

/** Whether `result` may be `original` itself, handed back unchanged or kept from before. */
function derivesFrom(file: File, result: Node, original: Node, host: Node, type: Type | undefined): boolean {
  const place = placeOf(file, result);
  const values = [
    withoutAwait(result),
    ...writesWithin(file, place, host).flatMap(({ value }) => (value ? branchesOf(value) : [])),
  ];
  return values.some((value) => {
    if (value.type === "CallExpression") {
      const isUpdate = [receiverOf(value), ...value.arguments].some(
        (input) => input && isSamePlace(file, input, original),
      );
      return isUpdate && !makesObject(file, value);
    }
    // Remembering a date that the platform makes anew each time is the fault itself, not a test for aliasing.
    const isRemembered =
      type !== undefined &&
      isBuiltInValue(type) &&
      place !== undefined &&
      lifetimeOf(file, place) !== "parameter" &&
      value.range[0] > result.range[0] &&
      value.range[0] > original.range[0];
    return value !== withoutAwait(result) && isSamePlace(file, value, original) && !isRemembered;
  });
}

/** No more uses of one operand are looked at, which keeps a long function linear. */
const MAX_USES = 50;

function comparesContentsToo(file: File, left: Node, right: Node, host: Node, ignored: Node): boolean {
  const otherUsesOf = (side: Node): Node[] =>
    occurrencesWithin(file, placeOf(file, side), host)
      .filter((use) => !contains(ignored, use))
      .slice(0, MAX_USES);
  const [lefts, rights] = [otherUsesOf(left), otherUsesOf(right)];
  const meetings = (uses: Node[]): Node[] =>
    uses.flatMap((use) => {
      const access = accessOn(use);
      const call = methodCallOn(use) ?? passedTo(use)?.call;
      const comparison = access && consumerOf(callOf(access) ?? access);
      return [
        ...(call && isContentsComparisonName(lastName(call.callee)) ? [call] : []),
        ...(comparison && (isEquality(comparison) || isDifference(comparison)) ? [comparison] : []),
      ];
    });
  const theirs = new Set(meetings(rights));
  const holders = [left, right].flatMap((side) =>
    occurrencesWithin(file, placeOf(file, side)?.parent, host).slice(0, MAX_USES),
  );
  // `holder.matches(value)` stands for a comparison with what the holder holds.
  const viaHolder = new Set<Node>(
    holders
      .flatMap((holder) => methodCallOn(holder) ?? [])
      .filter((call) => isHolderComparisonName(lastName(call.callee))),
  );
  return (
    meetings(lefts).some((meeting) => theirs.has(meeting)) ||
    [...meetings(lefts), ...theirs].some((meeting) => viaHolder.has(meeting))
  );
}

function isDifference(node: Node): boolean {
  return node.type === "BinaryExpression" && node.operator === "-";
}

/** The conjunction that a test must hold in. Contents compared there do not make up for unequal references. */
function conjunctionAround(test: NodeOf<"BinaryExpression">): Node {
  let whole: Node = test;
  const operator = test.operator.startsWith("=") ? "&&" : "||";
  while (whole.parent.type === "LogicalExpression" && whole.parent.operator === operator) whole = whole.parent;
  return whole;
}

/** Where `==` is simply how the file spells equality, it says nothing about what was meant. */
export const styleOf = perFile((file) => {
  const comparisons = nodesOf(file, "BinaryExpression").filter((node) => isEquality(node) && !isNullish(node.right));
  const loose = comparisons.filter(({ operator }) => operator.length === 2).length;
  return { isLoose: loose >= 5 && loose > comparisons.length - loose };
});
