import {
  collectionFilledBy,
  isElementOf,
  isEmptyCollection,
  isRelease,
  operationsOn,
  operationsRunBy,
  operationsWithin,
  wrapsAround,
} from "../../src/analysis/collections/index.js";
import { ARRAYS, isFreeListName, POSITION_FINDERS } from "../../src/analysis/platform/index.js";
import {
  bodyAround,
  branchesAround,
  closest,
  comparisonOf,
  comparisonsWithin,
  consumerOf,
  factsOf,
  guardsOf,
  isFunction,
  isLoop,
  isNullish,
  isOfKind,
  isTested,
  lastName,
  LOOPS,
  missingIn,
  remembered,
  unwrap,
  within,
  wrapped,
  type File,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  accessesNamed,
  calleeOf,
  constantOf,
  elementSource,
  hostOf,
  ingredientsOf,
  isInConstructor,
  isOfType,
  lifetimeOf,
  occurrencesWithin,
  placeOf,
  readsIn,
  regionsRunBy,
  returnsOf,
  storedValues,
  writesWithin,
  writeTo,
  type Place,
} from "../../src/analysis/values/index.js";
import { isKeyedTable, type SlotStore } from "./slots.js";

/** Whether a null in this slot means "free", or does not stay. */
export function isVacated(file: File, store: SlotStore, remover: Node): boolean {
  const { place, key } = store;
  if (
    operationsRunBy(file, place, remover).some(
      (one) => one.node !== store.node && isRelease(file, one) && !isAlternative(one.node, store.node),
    )
  )
    return true;
  if (clearsEveryKey(file, store) || isSwept(file, place) || isOnFreeList(file, key, place, remover)) return true;
  if (isKeyedTable(file, store)) return false;
  if (isRebuilt(file, place)) return true;
  if (isProbed(file, place)) return false;
  return movesBound(file, store, remover) || isScannedForNull(file, place) || isFixedBoard(file, store);
}

/** Whether two nodes are in opposite branches of one `if`. */
function isAlternative(first: Node, second: Node): boolean {
  return branchesAround(first).some(({ test, holds }) =>
    branchesAround(second).some((other) => other.test === test && other.holds !== holds),
  );
}

/** Whether the nulls are taken out later, as lists do that may change while they are walked. */
const isSwept = remembered(
  (file, place: Place): boolean =>
    operationsOn(file, place).some(({ effect, node, value }) => {
      if (effect === "replace") return value?.type === "CallExpression" && lastName(value.callee) === "filter";
      const isCompaction =
        effect === "clear" &&
        value !== undefined &&
        constantOf(file, value) === undefined &&
        node.type === "AssignmentExpression";
      return (
        isCompaction ||
        (effect === "remove" &&
          branchesAround(node)
            .flatMap(factsOf)
            .some((fact) => isElementOf(file, missingIn(fact), place)))
      );
    }),
  false,
);

/** Whether the list is replaced, at some point, by one that a loop has filled with only the slots that pass a test. */
const isRebuilt = remembered(
  (file, place: Place): boolean =>
    accessesNamed(file, place.key).some((access) => {
      const replacement = placeOf(file, writeTo(access)?.value ?? access);
      return (
        replacement?.variable !== undefined &&
        operationsOn(file, replacement).some(({ effect, node }) => {
          const loop = effect === "add" && closest(node, isLoop);
          return loop && guardsOf(node, loop).length > 0;
        })
      );
    }),
  false,
);

function isOnFreeList(file: File, key: Node, place: Place, remover: Node): boolean {
  const index = unwrap(key);
  const serial = index.type === "BinaryExpression" && constantOf(file, index.right) === 1 ? index.left : index;
  return occurrencesWithin(file, placeOf(file, serial), remover).some((use) => {
    const consumer = consumerOf(use);
    if (consumer.type === "AssignmentExpression")
      return consumer.right === wrapped(use) && placeOf(file, consumer.left)?.parent !== place;
    const list = placeOf(file, collectionFilledBy(consumer) ?? consumer);
    if (!list || list === place || consumer.type !== "CallExpression") return false;
    return isFreeListName(list.key) || operationsOn(file, list).some(({ name }) => name === "pop" || name === "shift");
  });
}

/** In open addressing a null ends the search, so it cuts off the entries behind it. */
const isProbed = remembered((file, place: Place): boolean => {
  const readsSlot = (side: Node): boolean => side.type === "MemberExpression" && isElementOf(file, side.object, place);
  return operationsOn(file, place).some(({ effect, node, key }) => {
    const loop = effect === "lookup" && key && closest(node, isLoop);
    if (!loop || !writesWithin(file, placeOf(file, key), loop).some(({ value }) => wrapsAround(value))) return false;
    return comparisonsWithin(file, loop).some(({ left, right }) => [left, right].map(unwrap).some(readsSlot));
  });
}, false);

/** Whether the remover moves a size or head that the slot's index comes from. */
function movesBound(file: File, { key, place }: SlotStore, remover: Node): boolean {
  const moved = regionsRunBy(file, remover)
    .flatMap((region) => within(file, region, "UpdateExpression", "AssignmentExpression"))
    .flatMap((write) => placeOf(file, write.type === "UpdateExpression" ? write.argument : write.left) ?? [])
    .filter((bound) => !bound.isElement && bound !== place && lifetimeOf(file, bound) !== "local");
  const loop = closest(key, isLoop);
  const indexParts = [
    ...ingredientsOf(file, key, remover),
    ...(loop?.type === "ForStatement" && loop.test ? [loop.test] : []),
  ];
  return indexParts.some((part) =>
    readsIn(file, part).some((read) => moved.some((bound) => bound === placeOf(file, read))),
  );
}

export const isScannedForNull = remembered(
  (file, place: Place): boolean =>
    operationsOn(file, place).some(({ effect, name, key, node, value }) => {
      if (POSITION_FINDERS.has(name)) return key !== undefined && isNullish(key);
      if (name === "findIndex")
        return (
          key !== undefined &&
          isFunction(key) &&
          returnsOf(file, key).some((test) =>
            factsOf({ test, holds: true }).some((fact) => isElementOf(file, missingIn(fact), place)),
          )
        );
      if (effect !== "store" || !value || isNullish(value)) return false;
      const scans = [bodyAround(node), ...helpersBehind(file, key)]
        .flatMap((region) => within(file, region, ...LOOPS))
        .filter((loop) => "test" in loop);
      return scans.some((loop) =>
        operationsWithin(file, place, loop).some(
          (read) =>
            read.effect === "lookup" && (isTested(read.node) || isNullish(comparisonOf(read.node)?.other ?? loop)),
        ),
      );
    }),
  false,
);

/** The file's functions that an index comes from. */
function helpersBehind(file: File, index: Node | undefined): Node[] {
  const calls = index
    ? ingredientsOf(file, index, bodyAround(index)).flatMap((part) => within(file, part, "CallExpression"))
    : [];
  return calls.flatMap((call) => calleeOf(file, call) ?? []);
}

/** A list that is made at its full size and never grows: an empty square is one of its states. */
export function isFixedBoard(file: File, { place, collection }: SlotStore): boolean {
  const rows = elementSource(file, collection);
  if (rows) return !operationsOn(file, place).some(({ effect }) => effect === "add") && isOfType(file, rows, ARRAYS);
  if (operationsOn(file, place).some(({ effect, node }) => effect === "add" && !isInConstructor(file, node)))
    return false;
  return storedValues(file, place).some(
    (value) => isOfKind(value, "CallExpression", "NewExpression", "ArrayExpression") && !isEmptyCollection(file, value),
  );
}

/** A loop over the collection's own keys that spares none is a `clear`. */
function clearsEveryKey(file: File, { node, key, place }: SlotStore): boolean {
  const keys = elementSource(file, key);
  const loop = closest(node, isLoop);
  const walk = keys ?? (loop?.type === "ForInStatement" ? loop.right : undefined);
  const isConditional = guardsOf(node, loop).some(({ test }) =>
    ingredientsOf(file, test, bodyAround(node)).some((part) =>
      comparisonsWithin(file, part).some(({ left, right }) => !isNullish(left) && !isNullish(right)),
    ),
  );
  return (
    walk !== undefined &&
    ingredientsOf(file, walk, hostOf(node)).some((part) => occurrencesWithin(file, place, part).length > 0) &&
    !isConditional &&
    branchesAround(node, loop).length === 0
  );
}
