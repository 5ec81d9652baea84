import {
  directionOf,
  isInsertion,
  laterInsertions,
  operationsRunBy,
  wrapsAround,
  type Operation,
} from "../../src/analysis/collections/index.js";
import { isCapacityName } from "../../src/analysis/platform/index.js";
import {
  bodyAround,
  branchesAround,
  closest,
  comparisonOf,
  consumerOf,
  isLoop,
  isNullish,
  isOfKind,
  lastName,
  type File,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  constantOf,
  isInConstructor,
  occurrencesWithin,
  placeOf,
  resolved,
  writesOf,
  type Place,
  type Write,
} from "../../src/analysis/values/index.js";
import { countersIn, raises, type Bound } from "./bounds.js";

/** Sizes: counters that rise as an element is stored at them. */
export function sizesOf(file: File, array: Place): Bound[] {
  const sizes = laterInsertions(file, array)
    .filter(({ effect, value }) => effect === "store" && value && !isNullish(value))
    .flatMap(({ key, node }) =>
      countersIn(file, key, array).filter((one) => raises(file, one, bodyAround(node)).length > 0),
    );
  return [...new Set(sizes)].flatMap((place) => {
    const writes = writesOf(file, place).filter(
      ({ node }) => !isOfKind(node, "VariableDeclarator", "Property") && !isInConstructor(file, node),
    );
    // A size that rises over what is already there, as in a redo or a pool, keeps the elements on purpose.
    const reusesElements = writes.some(
      (write) => directionOf(file, write, place) > 0 && readsOldElement(file, array, place, bodyAround(write.node)),
    );
    if (reusesElements) return [];
    const isRingEnd = writes.some(({ value }) => wrapsAround(value));
    const retreats = writes.filter((write) => isRetreat(file, write, place, isRingEnd)).map(({ node }) => node);
    return { place, end: "back", retreats: retreats.filter((node) => !isClampedToCapacity(file, node, place)) };
  });
}

function isRetreat(file: File, write: Write, size: Place, isRingEnd: boolean): boolean {
  const direction = directionOf(file, write, size);
  if (direction !== 0) return direction < 0;
  const isWrapAround = raises(file, size, bodyAround(write.node)).length > 0;
  return !isWrapAround && (!isRingEnd || constantOf(file, write.value ?? write.node) === 0);
}

function readsOldElement(file: File, array: Place, size: Place, method: Node): boolean {
  const operations = operationsRunBy(file, array, method);
  const isAtSize = ({ key }: Operation): boolean => {
    const index = key && resolved(file, key);
    return index !== undefined && placeOf(file, index.type === "UpdateExpression" ? index.argument : index) === size;
  };
  return !operations.some(isInsertion) || operations.some((one) => one.effect === "lookup" && isAtSize(one));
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
        comparison !== undefined && !comparison.operator.startsWith("<") && isCapacityName(lastName(comparison.other))
      );
    });
}
