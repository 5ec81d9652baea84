import { isUnshared } from "../../src/analysis/collections/index.js";
import { isChainLink } from "../../src/analysis/flow/index.js";
import type { Registration } from "../../src/analysis/obligations/index.js";
import { REMOVERS, SAFE_GLOBALS } from "../../src/analysis/platform/index.js";
import {
  bodyAround,
  consumerOf,
  labelOf,
  lastName,
  lineOf,
  passedTo,
  precedes,
  textOf,
  type File,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  externalName,
  isHandedOut,
  isInstance,
  lifetimeOf,
  makesFunction,
  mayBeSameObject,
  occurrencesOf,
  placeOf,
  resolved,
  type Place,
} from "../../src/analysis/values/index.js";
import { replacement } from "../../src/edits.js";
import { Ledger } from "./ledger.js";
import { compare, isKnownListener, targetPlaceOf, type Agreement, type Agreements } from "./matching.js";
import { findingAt, labelsOf, type ListenerFinding } from "./messages.js";
import { meansTheSameAt, sameCapture } from "./suggestions.js";
import { isPageObject } from "./targets.js";

/** Unpaired calls are compared each with each, so a file with more pairs than this is left alone. */
const MAX_PAIRS = 40_000;

/** Functions and classes that only call, or wrap, what they are given. */
const CALLBACK_RUNNERS = /^(?:set(?:Timeout|Interval)|requestAnimationFrame|debounce|throttle|\w+Observer)$/;

/** Findings for removals that cannot match. The additions that they were meant for are put in `explained`. */
export function* mismatches(
  file: File,
  ledger: Ledger,
  unremoved: readonly Registration[],
  explained: Set<Registration>,
): Iterable<ListenerFinding> {
  const orphans = ledger.removals.filter(
    (removal) =>
      removal.listener &&
      removal.method &&
      (ledger.partnersOf(removal)?.length === 0 || isUnshared(file, removal.listener)),
  );
  if (orphans.length * unremoved.length > MAX_PAIRS) return;
  for (const removal of orphans) {
    const listener = removal.listener as Node;
    const candidates = unremoved.map((addition) => ({ addition, part: soleDifference(file, addition, removal) }));
    if (isUnshared(file, listener) && makesFunction(file, resolved(file, listener))) {
      for (const { addition, part } of candidates) if (part === "listener") explained.add(addition);
      yield { node: listener, messageId: "newFunction", data: labelsOf(file, removal) };
      continue;
    }
    const found = candidates.find(
      ({ addition, part }) => part && !explained.has(addition) && isMistake(file, ledger, addition, removal, part),
    );
    if (!found?.part) continue;
    explained.add(found.addition);
    yield describe(file, found.addition, removal, found.part);
  }
}

function soleDifference(file: File, addition: Registration, removal: Registration): keyof Agreements | undefined {
  const parts = Object.entries(compare(file, addition, removal)) as [keyof Agreements, Agreement][];
  const isCaptureWrong = parts.some(([part, agreement]) => part === "capture" && agreement === "different");
  // The same listener and event with another `capture` is a mistake on any target.
  const unlike = parts.filter(
    ([part, agreement]) =>
      agreement === "different" ||
      (agreement === "maybe" && part !== "capture" && !(part === "target" && isCaptureWrong)),
  );
  return unlike.length === 1 && unlike[0]?.[1] === "different" ? unlike[0][0] : undefined;
}

function isMistake(
  file: File,
  ledger: Ledger,
  addition: Registration,
  removal: Registration,
  part: keyof Agreements,
): boolean {
  if (part === "capture") return true;
  const listener = removal.listener as Node;
  // Taking one listener off and then putting another on is a hand-over.
  const isHandOver = bodyAround(addition.call) === bodyAround(removal.call) && precedes(removal.call, addition.call);
  if (isHandOver && !makesFunction(file, addition.listener as Node)) return false;
  if (part === "target")
    return [addition, removal].some(
      (one) =>
        isPageObject(file, one.target) ||
        /^(?:global|instance)$/.test(lifetimeOf(file, targetPlaceOf(file, one) as Place)),
    );
  if (part === "event") return addition.family === removal.family;
  // Some emitters' `on` gives the listener back.
  if (mayBeSameObject(file, addition.call, listener)) return false;
  return isKnownListener(file, listener) && !isPassedOn(file, listener, ledger);
}

/** Whether other code gets the listener too, and so may be what adds or removes it. */
export function isPassedOn(file: File, listener: Node, { calls }: Ledger): boolean {
  const place = placeOf(file, listener);
  if (!place || isInstance(place)) return false;
  return occurrencesOf(file, place).some((use) => {
    const call = passedTo(use)?.call;
    if (!call) return isHandedOut(file, use) || consumerOf(use).type === "ArrayExpression";
    return (
      !calls.has(call) &&
      !REMOVERS.has(lastName(call.callee)) &&
      !SAFE_GLOBALS.has(externalName(file, call.callee)) &&
      !CALLBACK_RUNNERS.test(lastName(call.callee)) &&
      !isChainLink(call)
    );
  });
}

function describe(file: File, addition: Registration, removal: Registration, part: keyof Agreements): ListenerFinding {
  const data = { ...labelsOf(file, removal), line: lineOf(addition.event ?? addition.call) };
  if (part === "capture")
    return { ...findingAt(file, removal, "otherCapture", data), suggest: sameCapture(file, addition, removal) };
  const [added, removed] = [addition[part], removal[part]];
  const messageId = ({ listener: "otherListener", event: "otherEvent", target: "otherTarget" } as const)[part];
  const labels = {
    added:
      part === "event" && added
        ? labelOf(file, added)
        : labelsOf(file, addition)[part === "target" ? part : "listener"],
    removed: removed && labelOf(file, removed),
  };
  const suggest =
    added && removed && meansTheSameAt(file, added, removed)
      ? replacement(file, removed, textOf(file, added), "matchAddition")
      : [];
  return { ...findingAt(file, removal, messageId, { ...data, ...labels }), suggest };
}
