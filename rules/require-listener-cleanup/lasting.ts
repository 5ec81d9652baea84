import { eventNameOf, type Registration } from "../../src/analysis/obligations/index.js";
import { FINAL_EVENTS, TEARDOWN_METHODS } from "../../src/analysis/platform/index.js";
import {
  accessOn,
  callOf,
  contains,
  lastName,
  methodCallOn,
  passedTo,
  receiverOf,
  within,
  type File,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  functionOf,
  hostOf,
  instanceAbove,
  isAtOrBelow,
  isInstance,
  nameOf,
  occurrencesOf,
  occurrencesWithin,
  placeOf,
  readsIn,
  regionsRunBy,
} from "../../src/analysis/values/index.js";
import { targetPlaceOf } from "./matching.js";
import { isGuardedToRunOnce, isSetUp } from "./never-removed.js";
import { isForeign, isSignal } from "./targets.js";

/** Whether the promise waits for the end of the very object that the listener is on, or of its owner. */
export function endsWithPromise(
  file: File,
  addition: Registration,
  siblings: readonly Registration[],
  resolutions: readonly Node[],
): boolean {
  if (isSignal(file, addition.target)) return false;
  const place = targetPlaceOf(file, addition);
  const winners = siblings.filter((sibling) => {
    const owner = targetPlaceOf(file, sibling);
    const isRelated =
      owner && (isAtOrBelow(place, owner) || lastName(receiverOf(sibling.call) ?? sibling.call) === "pipe");
    return (isRelated ?? false) && calls(file, sibling, resolutions) && eventNameOf(file, sibling) !== "error";
  });
  if (winners.length > 0) return winners.every((winner) => FINAL_EVENTS.has(eventNameOf(file, winner)));
  // The ends of a pipe last as long as each other.
  const isPiped =
    place &&
    occurrencesOf(file, place).some((use) =>
      /^pipe/.test(lastName(accessOn(use) ?? passedTo(use)?.call.callee ?? use)),
    );
  return !!isPiped || lastName(methodCallOn(addition.call)?.callee ?? addition.call) === "pipe";
}

function calls(file: File, { listener }: Registration, settlers: readonly Node[]): boolean {
  const body = listener && (functionOf(file, listener) ?? listener);
  return body !== undefined && regionsRunBy(file, body).some((region) => settlers.some((use) => contains(region, use)));
}

/** Whether the listener is set-up that merely happens to be written in an executor. */
export function isLasting(file: File, addition: Registration, settlers: readonly Node[], executor: Node): boolean {
  const place = targetPlaceOf(file, addition);
  if (eventNameOf(file, addition).startsWith("SIG") && settlers.every((use) => contains(addition.call, use)))
    return true;
  if (feedsResult(file, addition, settlers)) return true;
  // An object's own parts end with it, so what its teardown adds to them cannot pile up.
  if (
    instanceAbove(place) &&
    TEARDOWN_METHODS.has(nameOf(file, hostOf(executor))) &&
    !isForeign(file, addition.target, () => true)
  )
    return true;
  if (isInstance(place) && isGuardedToRunOnce(file, executor, hostOf(executor))) return true;
  if (occurrencesWithin(file, place, executor).some((use) => lastName(accessOn(use) ?? use) === "listen")) return true;
  if (!isSetUp(file, hostOf(executor)) || isSignal(file, addition.target)) return false;
  // An error listener that also records the error goes on being useful once the promise has settled.
  const body = eventNameOf(file, addition) === "error" && functionOf(file, addition.listener as Node);
  const keepsRecord =
    body && within(file, body, "AssignmentExpression").some(({ left }) => instanceAbove(placeOf(file, left)));
  return !!keepsRecord || !calls(file, addition, settlers);
}

/** Whether the promise gives a stream that the listener goes on writing to. */
function feedsResult(file: File, { listener }: Registration, settlers: readonly Node[]): boolean {
  const body = functionOf(file, listener as Node);
  const results = settlers.flatMap((use) => callOf(use)?.arguments ?? []).flatMap((result) => readsIn(file, result));
  return (
    body !== undefined &&
    results.some((result) =>
      occurrencesWithin(file, placeOf(file, result), body)
        .flatMap((use) => methodCallOn(use) ?? [])
        .some(({ callee }) => /^(?:write|end|error|enqueue)$/.test(lastName(callee))),
    )
  );
}
