import {
  isLazyInitialisation,
  operationsOn,
  operationsRunBy,
  type Operation,
} from "../../src/analysis/collections/index.js";
import { CUTTING_METHODS } from "../../src/analysis/platform/index.js";
import {
  closest,
  contains,
  guardsOf,
  isLoop,
  isPlainAssignment,
  lastName,
  within,
  type Call,
  type File,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  constantOf,
  instanceAbove,
  lifetimeOf,
  placeOf,
  readsIn,
  regionsRunBy,
  type Place,
} from "../../src/analysis/values/index.js";

/** Whether `place` is still there when the next piece comes. */
export function outlastsRound(place: Place, region: Node): boolean {
  const declaration = place.root.variable?.defs[0]?.name;
  if (!declaration || instanceAbove(place)) return true;
  return (
    !contains(isLoop(region) ? region.body : region, declaration) &&
    !(region.type === "ForOfStatement" && contains(region.left, declaration))
  );
}

/** A queue that something consumes is not an accumulation. A pump that empties its own store is judged by when it does. */
export function isTakenFrom(file: File, place: Place, region: Node): boolean {
  const isOwn = ({ node }: Operation): boolean => regionsRunBy(file, region).some((one) => contains(one, node));
  return operationsOn(file, place).some(
    (one) =>
      one.effect === "remove" &&
      (one.name !== "pop" || closest(one.node, isLoop) !== undefined) &&
      !(takesAll(file, one) && isOwn(one)),
  );
}

/** `list.splice(0)` and `list.splice(0, list.length)`. */
export function takesAll(file: File, { name, key, value }: Operation): boolean {
  return (
    name === "splice" && key !== undefined && constantOf(file, key) === 0 && (!value || lastName(value) === "length")
  );
}

/**
 * A parser holds input back until its contents show a message to be whole, and then lets it go. A builder only gathers
 * what it is given, and a writer waits for something else.
 */
export function isCarryOver(file: File, keep: Node, store: Place, parser: Node): boolean {
  const keepsRest = ({ value }: Operation): boolean => !!value && within(file, value, "CallExpression").some(isCut);
  const letsGo = ({ effect, node }: Operation): boolean =>
    effect === "replace" ? node !== keep && isFreshStart(file, node) : effect === "clear" || effect === "remove";
  const operations = operationsRunBy(file, store, parser);
  if (operations.some((one) => one.effect === "replace" && keepsRest(one))) return true;
  const releases = operations.filter(letsGo).map(({ node }) => node);
  return releases.length > 0 && [keep, ...releases].some((node) => dependsOnContents(file, node, store));
}

function isCut({ callee }: Call): boolean {
  return CUTTING_METHODS.has(lastName(callee)) || lastName(callee) === "pop";
}

function isFreshStart(file: File, write: Node): boolean {
  return isPlainAssignment(write) && !isLazyInitialisation(file, write);
}

/** Whether a condition around `node` reads the store or a local value, as opposed to only the owner's state. */
function dependsOnContents(file: File, node: Node, store: Place): boolean {
  const isContents = (place: Place | undefined): boolean =>
    place === store || (place !== undefined && ["local", "parameter"].includes(lifetimeOf(file, place)));
  return guardsOf(node).some(({ test }) => readsIn(file, test).some((read) => isContents(placeOf(file, read))));
}
