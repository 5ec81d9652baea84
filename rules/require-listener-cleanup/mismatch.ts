import { isUnshared } from "../../src/analysis/collections/index.js";
import { isPageObject, type Registration } from "../../src/analysis/flow/index.js";
import { componentAround, isEndedWithin, isLocalTo, isPassedOn } from "../../src/analysis/obligations/index.js";
import { isReleasingName } from "../../src/analysis/platform/index.js";
import {
  bodyAround,
  branchesAround,
  canReach,
  consumerOf,
  contains,
  explore,
  isFunction,
  precedes,
  type File,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  functionAt,
  functionReturning,
  hostOf,
  isSamePlace,
  lifetimeOf,
  makesFunction,
  mayBeSameObject,
  nameOf,
  placeOf,
  resolved,
  storedValues,
  type Place,
} from "../../src/analysis/values/index.js";
import {
  compare,
  compareTargets,
  isKnownListener,
  isMadeOnTheSpot,
  isSurePair,
  mayUndo,
  targetPlaceOf,
  type Part,
} from "./matching.js";
import type { Pairing } from "./pairing.js";

/** A call that is meant to remove a listener, and cannot. */
export type Mismatch =
  | { readonly slip: "new function"; readonly call: Registration; readonly meantFor: readonly Registration[] }
  | { readonly slip: Part | "added again"; readonly call: Registration; readonly meantFor: readonly [Registration] };

/** Unpaired calls are compared each with each, so a file with more pairs than this is left alone. */
const MAX_PAIRS = 40_000;

export function mismatchesOf(file: File, registrations: readonly Registration[], partnersOf: Pairing): Mismatch[] {
  const removals = registrations.filter(({ adds }) => !adds);
  const unremoved = registrations.filter((one) => one.adds && partnersOf(one)?.length === 0);
  const orphans = removals.filter(
    (one) => one.listener && one.method && (partnersOf(one)?.length === 0 || isUnshared(file, one.listener)),
  );
  if (orphans.length * unremoved.length > MAX_PAIRS) return [];
  const unpaired = registrations.filter(
    (one) => one.adds && partnersOf(one)?.every((removal) => !isSurePair(file, one, removal)),
  );
  const found =
    unpaired.length ** 2 > MAX_PAIRS
      ? []
      : unpaired.flatMap((again) => addedAgain(file, again, unpaired, removals) ?? []);
  found.push(...removals.flatMap((removal) => ofEarlierCall(file, removal, partnersOf(removal) ?? []) ?? []));
  for (const removal of orphans) {
    const open = unremoved.filter((addition) => !found.some(({ meantFor }) => meantFor.includes(addition)));
    const mismatch = missedBy(file, removal, open);
    if (mismatch) found.push(mismatch);
  }
  return found;
}

/** `if (isOn) add(handler); else remove(handler);`, where each call makes its own `handler`. */
function ofEarlierCall(file: File, removal: Registration, additions: readonly Registration[]): Mismatch | undefined {
  const { call, listener } = removal;
  const host = bodyAround(call);
  const place = listener && placeOf(file, listener);
  if (!place || additions.length === 0 || !isFunction(host) || !isLocalTo(place, host)) return undefined;
  const code = functionAt(file, place);
  // A failure leads from the addition into a `catch` block.
  const canFollow = (added: Node): boolean =>
    explore(file, { from: added, mayThrow: () => true })?.nodes.has(call) ?? true;
  const isOnOwnBranch = ({ call: added }: Registration): boolean =>
    bodyAround(added) === host &&
    !canFollow(added) &&
    branchesAround(call).some(({ test }) => !contains(consumerOf(test), added) || !canReach(file, call, added));
  const isMadeHere =
    code !== undefined && contains(host, code) && !isPassedOn(file, listener) && isUnwrapped(file, place);
  return isMadeHere && additions.every(isOnOwnBranch)
    ? { slip: "new function", call: removal, meantFor: additions }
    : undefined;
}

/** `useCallback` and its like give the same function to later calls. */
function isUnwrapped(file: File, place: Place): boolean {
  return storedValues(file, place).every((value) => makesFunction(file, value) || isFunction(value));
}

/** A teardown that repeats an addition where its removal was meant. */
function addedAgain(
  file: File,
  again: Registration,
  additions: readonly Registration[],
  removals: readonly Registration[],
): Mismatch | undefined {
  const host = hostOf(again.call);
  const first = isFunction(host) && additions.find((one) => !contains(host, one.call) && isSurePair(file, one, again));
  if (!first) return undefined;
  const beside = removals.filter(({ call }) => contains(host, call));
  // Taking the listeners off and putting one back is no slip of the pen.
  if (beside.some((removal) => precedes(removal.call, again.call) && mayUndo(file, again, removal))) return undefined;
  const onlyUndoes =
    beside.length > 1 &&
    beside.some((one) => compareTargets(file, again, one) === "same") &&
    additions.filter(({ call }) => contains(host, call)).length === 1;
  const isTeardown =
    isReleasingName(nameOf(file, host)) ||
    functionReturning(host) !== undefined ||
    componentAround(file, again.call)?.cleanUps.includes(host);
  return onlyUndoes || isTeardown ? { slip: "added again", call: again, meantFor: [first] } : undefined;
}

function missedBy(file: File, removal: Registration, additions: readonly Registration[]): Mismatch | undefined {
  const { listener, target } = removal;
  // Listeners go with a target that is destroyed in the same breath.
  if (!listener || (target && isEndedWithin(file, target, hostOf(removal.call)))) return undefined;
  if (isUnshared(file, listener) && makesFunction(file, resolved(file, listener)))
    return {
      slip: "new function",
      call: removal,
      meantFor: additions.filter((addition) => soleDifference(file, addition, removal) === "listener"),
    };
  for (const addition of additions) {
    const part = soleDifference(file, addition, removal);
    if (part && isSlip(file, addition, removal, listener, part))
      return { slip: part, call: removal, meantFor: [addition] };
  }
  return undefined;
}

function soleDifference(file: File, addition: Registration, removal: Registration): Part | undefined {
  const { listener, event, target, capture } = compare(file, addition, removal);
  // The same listener and event with another `capture` is a mistake on any target.
  if (capture === "different")
    return listener === "same" && event === "same" && target !== "different" ? "capture" : undefined;
  if (removesItsFactory(file, addition, removal) && event !== "different" && target === "same") return "listener";
  const agreements = { listener, event, target };
  const [part, another] = (["listener", "event", "target"] as const).filter((one) => agreements[one] !== "same");
  return part && !another && agreements[part] === "different" ? part : undefined;
}

function isSlip(file: File, addition: Registration, removal: Registration, listener: Node, part: Part): boolean {
  if (part === "capture") return true;
  // Taking one listener off and then putting another on is a hand-over.
  const isHandOver = bodyAround(addition.call) === bodyAround(removal.call) && precedes(removal.call, addition.call);
  if (isHandOver && !(addition.listener && makesFunction(file, addition.listener))) return false;
  if (part === "target") return [addition, removal].some((one) => isOnLastingTarget(file, one));
  if (part === "event") return addition.family === removal.family;
  // Some emitters' `on` gives the listener back.
  if (mayBeSameObject(file, addition.call, listener)) return false;
  return isKnownListener(file, listener) && !isPassedOn(file, listener);
}

/** `on(event, handlerFor(x))` is not undone by `off(event, handlerFor)`. */
function removesItsFactory(
  file: File,
  { listener: added }: Registration,
  { listener: removed }: Registration,
): boolean {
  return added?.type === "CallExpression" && removed !== undefined && isSamePlace(file, added.callee, removed);
}

function isOnLastingTarget(file: File, registration: Registration): boolean {
  const place = targetPlaceOf(file, registration);
  if (isPageObject(file, registration.target) || isMadeOnTheSpot(registration.target)) return true;
  return place !== undefined && ["global", "instance"].includes(lifetimeOf(file, place));
}
