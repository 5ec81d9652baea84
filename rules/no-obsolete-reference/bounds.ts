import {
  directionOf,
  isInsertion,
  isRelease,
  laterInsertions,
  operationsOn,
  operationsRunBy,
  operationsWithin,
  routineReleases,
  type Operation,
} from "../../src/analysis/collections/index.js";
import {
  accessOn,
  bodyAround,
  branchesAround,
  closest,
  comparisonOf,
  consumerOf,
  contains,
  isFunction,
  isLoop,
  isNullish,
  isTested,
  lastName,
  statementOf,
  unwrap,
  within,
  type File,
  type Node,
  type NodeOf,
} from "../../src/analysis/syntax/index.js";
import {
  constantOf,
  externalName,
  ingredientsOf,
  isInConstructor,
  isLongLived,
  isPromiseExecutor,
  occurrencesOf,
  occurrencesWithin,
  placeOf,
  readsIn,
  regionsRunBy,
  resolved,
  runsInPlace,
  writesOf,
  writesWithin,
  type Place,
  type Write,
} from "../../src/analysis/values/index.js";

/** A counter that says which slots of an array are in use. */
export interface Bound {
  readonly place: Place;
  /** The writes that move it past an element. */
  readonly retreats: readonly Node[];
}

function isNumberKeptWith(file: File, counter: Place | undefined, array: Place): counter is Place {
  return (
    counter !== undefined &&
    counter !== array &&
    counter.parent === array.parent &&
    counter.variable?.scope === array.variable?.scope &&
    !counter.isElement &&
    isLongLived(file, counter) &&
    writesOf(file, counter).length > 1 &&
    // One that is never given a first value is an accessor, whose setter may do the releasing.
    writesOf(file, counter).some(
      ({ value }) => value && (constantOf(file, value) !== undefined || isInConstructor(file, value)),
    )
  );
}

/** The counters that an index is computed from. */
function countersIn(file: File, index: Node | undefined, array: Place): Place[] {
  const reads = index ? ingredientsOf(file, index, bodyAround(index)).flatMap((part) => readsIn(file, part)) : [];
  if (reads.some((read) => externalName(file, read) === "Math.random")) return [];
  return [...new Set(reads.map((read) => placeOf(file, read)))].filter((place) => isNumberKeptWith(file, place, array));
}

function raises(file: File, counter: Place, region: Node): Write[] {
  return writesWithin(file, counter, region).filter((write) => directionOf(file, write, counter) > 0);
}

/** Sizes: counters that rise as an element is stored at them. */
export function sizesOf(file: File, array: Place): Bound[] {
  const stores = laterInsertions(file, array).filter(
    ({ effect, value }) => effect === "store" && value && !isNullish(value),
  );
  const sizes = stores.flatMap(({ key, node }) =>
    countersIn(file, key, array).filter((counter) => raises(file, counter, bodyAround(node)).length > 0),
  );
  return [...new Set(sizes)].flatMap((place) => {
    const writes = writesOf(file, place).filter(
      ({ node }) => node.type !== "VariableDeclarator" && node.type !== "Property" && !isInConstructor(file, node),
    );
    // A size that rises over what is already there, as in a redo or a pool, keeps the elements on purpose.
    const reusesElements = writes.some(
      (write) => directionOf(file, write, place) > 0 && readsOldElement(file, array, place, bodyAround(write.node)),
    );
    const isRingEnd = writes.some(
      ({ value }) =>
        value &&
        unwrap(value).type === "BinaryExpression" &&
        /^[%&]$/.test((unwrap(value) as NodeOf<"BinaryExpression">).operator),
    );
    const isWrapAround = ({ node }: Write): boolean => raises(file, place, bodyAround(node)).length > 0;
    const retreats = writes.filter(
      (write) =>
        directionOf(file, write, place) < 0 ||
        (directionOf(file, write, place) === 0 &&
          !isWrapAround(write) &&
          (!isRingEnd || constantOf(file, write.value ?? write.node) === 0)),
    );
    return reusesElements
      ? []
      : { place, retreats: retreats.map(({ node }) => node).filter((node) => !isClampedToCapacity(file, node, place)) };
  });
}

function readsOldElement(file: File, array: Place, size: Place, method: Node): boolean {
  const operations = operationsRunBy(file, array, method);
  const isAtSize = ({ key }: Operation): boolean => {
    const index = key && resolved(file, key);
    return index !== undefined && placeOf(file, index.type === "UpdateExpression" ? index.argument : index) === size;
  };
  return !operations.some(isInsertion) || operations.some((one) => one.effect === "lookup" && isAtSize(one));
}

/** Heads: counters that rise as the element at them is read, in a queue that callers keep filling. */
export function headsOf(file: File, array: Place): Bound[] {
  const operations = operationsOn(file, array);
  const fillers = laterInsertions(file, array).filter(
    ({ value, site }) => value && !isNullish(value) && !closest(site, isLoop) && !isVisitor(bodyAround(site)),
  );
  if (fillers.length === 0 || routineReleases(file, array).some(({ site }) => !isGrowth(file, array, site))) return [];
  const isOnlyLookedAt = (element: Node): boolean =>
    [element, accessOn(element) ?? element].some((node) => isTested(node) || comparisonOf(node));
  const reads = operations.filter(
    ({ effect, name, node }) => effect === "lookup" && name === "" && !isOnlyLookedAt(node),
  );
  const heads = reads.flatMap(({ key, node }) =>
    countersIn(file, key, array).map((place) => ({ place, method: bodyAround(node) })),
  );
  return [...new Map(heads.map((head) => [head.method, head])).values()].flatMap(({ place, method }) => {
    const retreats = raises(file, place, method).map(({ node }) => node);
    const isCursor = writesOf(file, place).some(
      (write) =>
        directionOf(file, write, place) < 0 ||
        (write.value && constantOf(file, write.value) === undefined && directionOf(file, write, place) === 0),
    );
    const isFilledHere = fillers.some(({ site }) => contains(method, site));
    return isCursor || isFilledHere || isRoundRobin(file, array, place, fillers) ? [] : { place, retreats };
  });
}

/** A `forEach` callback or its like, which is a loop too. */
function isVisitor(body: Node): boolean {
  return isFunction(body) && runsInPlace(body) && !isPromiseExecutor(body);
}

function isGrowth(file: File, array: Place, write: Node): boolean {
  return laterInsertions(file, array).some(
    ({ site }) => regionsRunBy(file, bodyAround(site)).includes(bodyAround(write)) && site !== write,
  );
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

/** A full ring that drops its oldest element has just overwritten it. */
function isClampedToCapacity(file: File, write: Node, size: Place): boolean {
  const loop = closest(write, isLoop);
  const tests = [
    ...branchesAround(write)
      .filter(({ holds }) => holds)
      .map(({ test }) => test),
    ...(loop?.type === "WhileStatement" ? [loop.test] : []),
  ];
  return tests
    .flatMap((test) => occurrencesWithin(file, size, test))
    .some((use) => {
      const comparison = comparisonOf(
        consumerOf(use).type === "BinaryExpression" && !comparisonOf(use) ? consumerOf(use) : use,
      );
      return (
        comparison !== undefined &&
        !comparison.operator.startsWith("<") &&
        /max|cap|limit/i.test(lastName(comparison.other))
      );
    });
}
