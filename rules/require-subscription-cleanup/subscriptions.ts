import { isRelease, operationsOn, operationsWithin } from "../../src/analysis/collections/index.js";
import type { ListenerPair } from "../../src/analysis/flow/index.js";
import {
  closingAt,
  custodyOf,
  firstReleaseIn,
  isBorrowed,
  isLocalTo,
  releasingCallWith,
  uncalledCloserAt,
  type Acquisition,
} from "../../src/analysis/obligations/index.js";
import { isEventMethodName, UNSUBSCRIBERS } from "../../src/analysis/platform/index.js";
import {
  callOf,
  callsNamed,
  consumerOf,
  functionTaking,
  groupBy,
  lastName,
  receiverOf,
  remembered,
  type Call,
  type File,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  functionOf,
  hostOf,
  isAlways,
  lifetimeOf,
  occurrencesOf,
  occurrencesWithin,
  optionOf,
  placeOf,
  readsIn,
  typeOf,
} from "../../src/analysis/values/index.js";
import { observationsOf } from "./observers.js";
import { sourceOf, type Source } from "./sources.js";
import { isCallback, subscribingCallsOf, type Subscribing } from "./subscribing.js";

export interface Subscription extends Acquisition {
  /** The method of its handle that undoes it, where that is known; empty for a handle that is itself called. */
  readonly closer: string | undefined;
}

export interface Conventions {
  endingOperators: string[];
  pairs: ListenerPair[];
}

export function subscriptionsOf(file: File, { endingOperators, pairs }: Conventions): Subscription[] {
  const subscriptions = [...subscribingCallsOf(file, pairs)].flatMap(
    (one) => subscriptionBy(file, one, endingOperators) ?? [],
  );
  return [...observationsOf(file), ...subscriptions];
}

function subscriptionBy(
  file: File,
  { call, remover, isPresumed }: Subscribing,
  endingOperators: readonly string[],
): Subscription | undefined {
  const name = lastName(call.callee);
  const receiver = receiverOf(call);
  const { uses, handle, releases, transfers } = custodyOf(
    file,
    call,
    (use) => callOf(use) ?? closingAt(use, UNSUBSCRIBERS),
  );
  const source: Source =
    name === "subscribe" && receiver ? sourceOf(file, receiver, endingOperators) : { holder: receiver, end: "never" };
  const { end, idleNotifier } = source;
  const needsNoUndoing =
    end === "by itself" || (!idleNotifier && (end === "with its owner" || (end === "unknown" && !handle)));
  if (needsNoUndoing || isGivenItsOwner(file, call)) return undefined;
  const callback = call.arguments.find((one) => isCallback(file, one));
  const removals = remover && receiver ? removalsOn(file, remover, receiver) : [];
  return {
    node: call,
    closer: name === "subscribe" ? closerByType(file, call) : undefined,
    holder: source.holder,
    callback,
    handle,
    releases: [...releases, ...removals, ...withdrawalsOf(file, callback)],
    transfers,
    attempt: uses.map((use) => uncalledCloserAt(use, UNSUBSCRIBERS)).find(Boolean) ?? source.idleNotifier,
    subjectEnds: handle || transfers.length > 0 ? undefined : droppingsOf(file, source.holder, call),
    lasts: source.end === "unknown" ? "a while" : "for good",
    purpose: callback && fillsLocal(file, callback, hostOf(call)) ? "either" : "set-up",
    endsWithComponent: source.end === "with its component",
    isPresumed: isPresumed || end === "at its next value",
    isMinor: () => source.idleNotifier !== undefined && !(source.holder && isBorrowed(file, source.holder, undefined)),
  };
}

/** VS Code's events put the handle on a list that is passed third, and others take a signal. */
function isGivenItsOwner(file: File, { callee, arguments: given }: Call): boolean {
  const isListed = isEventMethodName(lastName(callee)) && given.length === 3;
  return isListed || given.some((one) => one.type === "ObjectExpression" && optionOf(file, one, "signal"));
}

/** A callback that gathers its values in a variable of one call is of no use once that call is over. */
function fillsLocal(file: File, callback: Node, host: Node): boolean {
  const code = functionOf(file, callback) ?? callback;
  return readsIn(file, code).some((read) => {
    const place = placeOf(file, read);
    const isOuterLocal =
      place && isLocalTo(place, host) && !isLocalTo(place, code) && lifetimeOf(file, place) === "local";
    return isOuterLocal && operationsWithin(file, place, code).some(({ effect }) => effect === "add");
  });
}

function closerByType(file: File, call: Call): string | undefined {
  const types = typeOf(file, call);
  if (isAlways(types, ({ category }) => category === "function")) return "";
  return isAlways(types, (type) => type.member?.("unsubscribe") !== undefined) ? "unsubscribe" : undefined;
}

/** The calls of `remover` that may be on the same object. */
function removalsOn(file: File, remover: string, receiver: Node): Call[] {
  const key = placeOf(file, receiver)?.key;
  return (removalsByKey(file, remover).get(key ?? "") ?? []).slice(0, MAX_REMOVALS);
}

/** The calls that take the callback itself off something: `event.remove(callback)`. */
function withdrawalsOf(file: File, callback: Node | undefined): Node[] {
  const place = callback && placeOf(file, callback);
  return place
    ? occurrencesOf(file, place)
        .slice(0, MAX_REMOVALS)
        .flatMap((use) => releasingCallWith(use) ?? [])
    : [];
}

const MAX_REMOVALS = 50;

const removalsByKey = remembered(
  (file, remover: string) =>
    groupBy(callsNamed(file, [remover]), (call) => placeOf(file, receiverOf(call) ?? call)?.key ?? ""),
  new Map(),
);

/** Where the list is emptied on which the same function puts the source. */
function droppingsOf(file: File, holder: Node | undefined, call: Call): Node[] | undefined {
  const item = holder && placeOf(file, holder);
  if (!item || functionTaking(item.variable) !== hostOf(call)) return undefined;
  const addition = occurrencesWithin(file, item, hostOf(call))
    .map(consumerOf)
    .find((one) => one.type === "CallExpression" && ["push", "add"].includes(lastName(one.callee)));
  const list = addition?.type === "CallExpression" && placeOf(file, receiverOf(addition) ?? addition);
  const droppings = list ? operationsOn(file, list).filter((one) => isRelease(file, one)) : [];
  // An item that is disposed of takes its subscribers along.
  const kept = droppings.filter(({ site }) => !firstReleaseIn(file, hostOf(site)));
  return kept.length > 0 && kept.length === droppings.length ? kept.map(({ site }) => site) : undefined;
}
