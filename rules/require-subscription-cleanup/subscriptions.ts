import { isRelease, operationsOn, operationsWithin } from "../../src/analysis/collections/index.js";
import {
  hookCalledBy,
  isTeardownHook,
  registrationAt,
  triggersOf,
  type ListenerPair,
} from "../../src/analysis/flow/index.js";
import {
  closingAt,
  componentAround,
  custodyOf,
  firstReleaseIn,
  isBorrowed,
  isLocalTo,
  livePoint,
  releasingCallWith,
  uncalledCloserAt,
  type Acquisition,
} from "../../src/analysis/obligations/index.js";
import {
  DEFERRERS,
  FUNCTION_WRAPPERS,
  isAdoptingName,
  isDisposerName,
  isEventMethodName,
  isListeningName,
  isSubscribeMethod,
  isUnsubscriberName,
  REGISTERING_PAIRS,
  REPEATERS,
  SCOPED_WATCHERS,
  SYNCHRONOUS_CALLBACK_TAKERS,
  UNSUBSCRIBERS,
} from "../../src/analysis/platform/index.js";
import {
  callOf,
  callsByName,
  callsNamed,
  canReach,
  consumerOf,
  functionTaking,
  groupBy,
  isFunction,
  lastName,
  ownNodes,
  receiverOf,
  remembered,
  type Call,
  type File,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  branchesOf,
  calleeOf,
  declaredTypeOf,
  functionOf,
  hostOf,
  isAlways,
  isInstance,
  isUnresolved,
  lifetimeOf,
  occurrencesOf,
  occurrencesWithin,
  optionOf,
  placeOf,
  readsIn,
  storedHome,
  storedValues,
  typeOf,
  type Place,
  type Type,
} from "../../src/analysis/values/index.js";
import { observationsOf } from "./observers.js";
import { sourceOf, type Source } from "./sources.js";

export interface Subscription extends Acquisition {
  /** The method of its handle that undoes it, where that is known; empty for a handle that is itself called. */
  readonly closer: string | undefined;
}

export interface Conventions {
  endingOperators: string[];
  pairs: ListenerPair[];
}

export function subscriptionsOf(file: File, { endingOperators, pairs }: Conventions): Subscription[] {
  const removerOf = new Map([...REGISTERING_PAIRS, ...pairs.map(({ add, remove }) => [add, remove] as const)]);
  const undone = undoneCalls(file);
  const undoneCallees = new Set([...undone].map(({ callee }) => placeOf(file, callee)));
  undoneCallees.delete(undefined);
  const found = observationsOf(file);
  for (const [name, calls] of callsByName(file)) {
    const remover = removerOf.get(name);
    for (const call of calls) {
      const isRegistering =
        remover !== undefined &&
        name !== "subscribe" &&
        call.arguments.some((one) =>
          isObserver(
            file,
            one,
            pairs.some(({ add }) => add === name),
          ),
        );
      if (FUNCTION_WRAPPERS.has(name) || name === "useMemo") continue;
      if (!undone.has(call) && !isRegistering && !takesCallback(file, call, name)) continue;
      const isConventional = isSubscribeMethod(name) && !calleeOf(file, call);
      const isKnown = undone.has(call) || isRegistering || isConventional || isUndoable(file, call, undoneCallees);
      const subscription =
        (isKnown || looksLikeSubscribing(file, call)) && subscriptionBy(file, call, remover, endingOperators);
      if (subscription) found.push(isKnown ? subscription : { ...subscription, isPresumed: true });
    }
  }
  return found;
}

/** The calls whose result the file undoes. */
function undoneCalls(file: File): Set<Call> {
  const undone = new Set<Call>();
  const seen = new Set<Place>();
  for (const [name, calls] of callsByName(file)) {
    if (!UNSUBSCRIBERS.has(name) && name !== "current" && !isDisposerName(name)) continue;
    for (const call of calls.filter((one) => one.arguments.length === 0)) {
      const isByName = isDisposerName(name === "current" ? lastName(receiverOf(call) ?? call) : name);
      const handles = [UNSUBSCRIBERS.has(name) && receiverOf(call), isByName && call.callee].flatMap(
        (one) => (one && placeOf(file, one)) || [],
      );
      for (const handle of handles.filter((one) => !seen.has(one) && !one.isElement)) {
        seen.add(handle);
        for (const value of storedValues(file, handle).flatMap(branchesOf))
          if (
            value.type === "CallExpression" &&
            (name === "unsubscribe" || value.arguments.some((one) => isCallback(file, one)))
          )
            undone.add(value);
      }
    }
  }
  return undone;
}

function isCallback(file: File, argument: Node): boolean {
  if (argument.type === "ObjectExpression") return Boolean(optionOf(file, argument, "next"));
  return (
    functionOf(file, argument) !== undefined ||
    isAlways(declaredTypeOf(file, argument), ({ category }) => category === "function")
  );
}

/** The object itself or a callback; for a pair that the options name, anything. */
function isObserver(file: File, argument: Node, isStated: boolean): boolean {
  return isStated || argument.type === "ThisExpression" || isCallback(file, argument);
}

/** A `subscribe` with only a topic or a plan is a request to a server. */
function takesCallback(file: File, call: Call, name: string): boolean {
  if (!isSubscribeMethod(name))
    return (
      call.arguments.some(isFunction) ||
      (consumerOf(call).type === "ExpressionStatement" &&
        isListeningName(name) &&
        call.arguments.some((one) => isCallback(file, one)))
    );
  const [only, another] = call.arguments;
  const mayBeCallback =
    name === "subscribe" &&
    !another &&
    consumerOf(call).type !== "AwaitExpression" &&
    (!only || (placeOf(file, only) && declaredTypeOf(file, only).every(isUnresolved)));
  return Boolean(mayBeCallback) || call.arguments.some((one) => isCallback(file, one));
}

/** Whether a call that takes a callback returns the way to undo it, going by a sibling or by its type. */
function isUndoable(file: File, call: Call, undoneCallees: ReadonlySet<Place | undefined>): boolean {
  const name = lastName(call.callee);
  if (SYNCHRONOUS_CALLBACK_TAKERS.has(name) || DEFERRERS.has(name) || REPEATERS.has(name) || isTeardownHook(call))
    return false;
  if (hookCalledBy(file, call)) return SCOPED_WATCHERS.has(name) && isOutsideSetUp(file, call);
  if (isUnsubscriberName(storedHome(file, livePoint(call))?.key ?? "")) return true;
  // A listener whose handle is dropped is the listener rule's.
  if (registrationAt(file, call)) return false;
  if (undoneCallees.has(placeOf(file, call.callee))) return true;
  if (isAdoptingName(name) && !isListeningName(name)) return false;
  // The type checker is asked only where the answer can lead to a finding.
  const isDropped = consumerOf(call).type === "ExpressionStatement";
  if (!isDropped || (!isListeningName(name) && !componentAround(file, call))) return false;
  return isAlways(typeOf(file, call), isUndoer);
}

/** `room.onStateChange(callback)`, as a statement. */
function looksLikeSubscribing(file: File, call: Call): boolean {
  const receiver = receiverOf(call);
  const isEventMethod = isEventMethodName(lastName(call.callee)) && !isTeardownHook(call);
  return (
    isEventMethod &&
    receiver !== undefined &&
    !isInstance(placeOf(file, receiver)) &&
    lastName(receiver) !== "props" &&
    consumerOf(call).type === "ExpressionStatement"
  );
}

function isUndoer(type: Type): boolean {
  if (type.category === "function") return type.signature?.()?.parameters.length === 0;
  // A chainable method returns its own object, which has much else besides.
  return ["unsubscribe", "dispose"].some((name) => type.member?.(name))
    ? !type.member?.("on") && !type.member?.("subscribe") && (type.memberNames?.()?.length ?? 0) <= MAX_HANDLE_MEMBERS
    : type.memberNames?.()?.join() === "remove";
}

/** A type with more members than this is an object in its own right, and no mere handle. */
const MAX_HANDLE_MEMBERS = 12;

/** Whether a Vue watcher is made after a wait or in a callback, when no component is there to stop it. */
function isOutsideSetUp(file: File, call: Call): boolean {
  const host = hostOf(call);
  if (!isFunction(host) || !componentAround(file, call)) return false;
  if (ownNodes(file, host, "AwaitExpression").some((wait) => canReach(file, wait, call))) return true;
  const triggers = triggersOf(file, host);
  return triggers.length > 0 && triggers.every(({ kind }) => kind === "continuation" || kind === "event");
}

function subscriptionBy(
  file: File,
  call: Call,
  remover: string | undefined,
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
  // VS Code's events put the handle on a list that is passed third.
  const isListed = name.startsWith("on") && call.arguments.length === 3 && isCallback(file, call.arguments[0] ?? call);
  const hasSignal = call.arguments.some((one) => one.type === "ObjectExpression" && optionOf(file, one, "signal"));
  if (
    source.end === "by itself" ||
    isListed ||
    hasSignal ||
    (!source.idleNotifier && (source.end === "with its owner" || (source.end === "unknown" && !handle)))
  )
    return undefined;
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
    isPresumed: source.end === "at its next value",
    isMinor: () => source.idleNotifier !== undefined && !(source.holder && isBorrowed(file, source.holder, undefined)),
  };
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
