import {
  directionOf,
  isRelease,
  laterInsertions,
  operationsOn,
  operationsWithin,
  routineReleases,
  type Operation,
} from "../../src/analysis/collections/index.js";
import {
  accessOn,
  append,
  bodyAround,
  closest,
  comparisonOf,
  contains,
  isFunction,
  isLoop,
  isNullish,
  isTested,
  statementOf,
  within,
  type File,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  constantOf,
  isInConstructor,
  isPromiseExecutor,
  occurrencesOf,
  placeOf,
  regionsRunBy,
  runsInPlace,
  writesOf,
  type Place,
} from "../../src/analysis/values/index.js";
import { countersIn, cutsAt, raises, type Bound } from "./bounds.js";

/** Heads: counters that rise as the element at them is read, in a queue that callers keep filling. */
export function headsOf(file: File, array: Place): Bound[] {
  const fillers = laterInsertions(file, array).filter(
    ({ value, site }) => value && !isNullish(value) && !closest(site, isLoop) && !isVisitor(bodyAround(site)),
  );
  if (fillers.length === 0) return [];
  const fillingMethods = new Set(fillers.map(({ site }) => bodyAround(site)));
  const filling = new Set([...fillingMethods].flatMap((method) => regionsRunBy(file, method)));
  // A ring that is replaced while it is filled is growing.
  const isRing = fillers.some(({ effect }) => effect === "store");
  const cuts = routineReleases(file, array).filter(({ site }) => !isRing || !filling.has(bodyAround(site)));
  return [...takersByCounter(file, array)].flatMap(([place, takers]) => {
    const retreats = [...new Set(takers)]
      .filter((taker) => !fillers.some(({ site }) => contains(taker, site)))
      .flatMap((taker) => raises(file, place, taker).map(({ node }) => node));
    const head: Bound = { place, end: "front", retreats };
    if (retreats.length === 0 || cuts.some((cut) => cutsAt(file, cut, head))) return [];
    return isCursor(file, array, place, fillers, filling) || isRoundRobin(file, array, place, fillers) ? [] : head;
  });
}

/** The functions that take out the element at each counter, and do not just look at it. */
function takersByCounter(file: File, array: Place): Map<Place, Node[]> {
  const takers = new Map<Place, Node[]>();
  for (const { effect, name, key, node } of operationsOn(file, array)) {
    if (effect !== "lookup" || name !== "") continue;
    if ([node, accessOn(node) ?? node].some((one) => isTested(one) || comparisonOf(one))) continue;
    for (const counter of countersIn(file, key, array)) append(takers, counter, bodyAround(node));
  }
  return takers;
}

/**
 * A counter that goes back, or jumps, visits elements again. That does not hold where a slot is filled as it moves
 * (at a deque's front, over a full ring's oldest), or where it catches up with the other end.
 */
function isCursor(
  file: File,
  array: Place,
  counter: Place,
  fillers: readonly Operation[],
  filling: ReadonlySet<Node>,
): boolean {
  const slots = fillers.filter(({ effect }) => effect === "store");
  const ends = new Set<Place | undefined>(slots.flatMap(({ key }) => countersIn(file, key, array)));
  return writesOf(file, counter).some((write) => {
    const { node, value } = write;
    if (slots.length > 0 && (filling.has(bodyAround(node)) || (value && ends.has(placeOf(file, value))))) return false;
    const direction = directionOf(file, write, counter);
    return direction < 0 || (direction === 0 && value !== undefined && constantOf(file, value) === undefined);
  });
}

/** A `forEach` callback or its like, which is a loop too. */
function isVisitor(body: Node): boolean {
  return isFunction(body) && runsInPlace(body) && !isPromiseExecutor(body);
}

/** An index that wraps around a list which only grows by `push` visits its elements again; so does a rewind. */
function isRoundRobin(file: File, array: Place, head: Place, fillers: readonly Operation[]): boolean {
  if (fillers.some(({ effect }) => effect === "store")) return false;
  const wraps = occurrencesOf(file, head).some((use) =>
    within(file, statementOf(use), "BinaryExpression").some(({ operator }) => operator === "%"),
  );
  const rewinds = writesOf(file, head).some(
    ({ node, value }) =>
      value &&
      constantOf(file, value) === 0 &&
      node.type === "AssignmentExpression" &&
      !isInConstructor(file, node) &&
      !operationsWithin(file, array, bodyAround(node)).some((one) => isRelease(file, one)),
  );
  return (
    wraps || rewinds || operationsOn(file, array).some(({ effect, name }) => effect === "walk" && name !== "slice")
  );
}
