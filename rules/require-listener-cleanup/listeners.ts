import {
  apparentEventOf,
  comesAgain,
  executorAround,
  isForFinalEvent,
  isLogging,
  isOneForAll,
  isPageObject,
  isSignal,
  raceEnteredBy,
  registrationAt,
  type Registration,
} from "../../src/analysis/flow/index.js";
import {
  isInputsOfHook,
  isLocalTo,
  loopAround,
  outlivesCall,
  type Acquisition,
  type Handle,
} from "../../src/analysis/obligations/index.js";
import {
  CRASH_EVENTS,
  DEFERRERS,
  FUNCTION_WRAPPERS,
  isEndingEvent,
  isLifeCycleEvent,
  isProcessSignal,
  OBSERVERS,
  REMOVERS,
  REPEATERS,
} from "../../src/analysis/platform/index.js";
import {
  bodyAround,
  callsNamed,
  canReach,
  consumerOf,
  functionTaking,
  isFunction,
  isLoop,
  isNullish,
  lastName,
  passedTo,
  precedes,
  receiverOf,
  within,
  type File,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  constantOf,
  externalName,
  functionAt,
  functionOf,
  functionReturning,
  hostOf,
  instanceAbove,
  isHandedOut,
  isInstance,
  makesFunction,
  nameOf,
  occurrencesOf,
  optionOf,
  originsOf,
  placeOf,
  readsIn,
  runsInPlace,
  writesWithin,
} from "../../src/analysis/values/index.js";
import { compare, compareTargets } from "./matching.js";

export interface Listener extends Acquisition {
  readonly addition: Registration;
}

/** An added listener as an acquisition; nothing where the code shows that it is not this file's to remove. */
export function listenerAddedBy(
  file: File,
  addition: Registration,
  candidates: readonly Registration[],
): Listener | undefined {
  const { call, target, listener } = addition;
  if (!listener || mayHaveSignal(file, addition.options) || keepsDisposer(addition)) return undefined;
  const removals = candidates.filter(
    (removal) => !isTooEarly(file, addition, removal) && !stopsShort(file, addition, removal),
  );
  if (
    removals.length === 0 &&
    (isPassedOn(file, listener) || (candidates.length === 0 && isMeantToStay(file, addition, listener)))
  )
    return undefined;
  const handle = handleOf(file, addition, listener);
  const place = placeOf(file, listener);
  return {
    addition,
    node: call,
    holder: target,
    callback: listener,
    handle,
    releases: removals.map((removal) => removal.call),
    certainReleases: removals.filter((removal) => isSurelyFor(file, addition, removal)).map((removal) => removal.call),
    attempt:
      target && !outlivesCall(file, target, hostOf(call))
        ? undefined
        : candidates.find((removal) => removal.listener && isTooEarly(file, addition, removal))?.call,
    lasts: addition.firesOnce ? "until its event" : "for good",
    purpose: purposeOf(file, addition, listener),
    isIdempotent: addition.method === "addEventListener" && !handle && !!place && !isLocalTo(place.root, hostOf(call)),
    isSpentBy: (site) => isSpentBy(file, addition, site, removals.length > 0),
  };
}

/** `events.once()` adds listeners, which stay if its promise loses a race and no signal cancels it. */
export function racingListeners(file: File): Acquisition[] {
  return callsNamed(file, ["once"])
    .filter((call) => ["events.once", "events.EventEmitter.once"].includes(externalName(file, call.callee)))
    .filter((call) => raceEnteredBy(file, call) && !mayHaveSignal(file, call.arguments[2]))
    .map((node) => ({ node, holder: node.arguments[0], releases: [], lasts: "until its event", purpose: "work" }));
}

/** `server.listen(port, done)` adds `done` for "listening", where it stays if this try fails and another follows. */
export function retriedListens(file: File): Listener[] {
  return callsNamed(file, ["listen"]).flatMap((call) => {
    const [listener, target] = [call.arguments.at(-1), receiverOf(call)];
    if (!listener || !target || !isFunction(listener) || !loopAround(call) || !executorAround(file, call)) return [];
    const addition = {
      call,
      target,
      listener,
      adds: true,
      method: "listen",
      family: "",
      event: undefined,
      options: undefined,
      firesOnce: true,
      isByHelper: false,
    };
    return {
      addition,
      node: call,
      holder: target,
      callback: listener,
      releases: [],
      lasts: "until its event",
      purpose: "work",
      isSpentBy: (site) => site === listener,
    };
  });
}

/** Whether the options hold, or may hold, a signal that removes the listener. */
export function mayHaveSignal(file: File, options: Node | undefined): boolean {
  return (options ? originsOf(file, options) : []).some(
    (origin) =>
      constantOf(file, origin) === undefined && !isNullish(origin) && optionOf(file, origin, "signal") !== null,
  );
}

/** Many libraries' `on` returns a disposer or a subscription; code that keeps the result means to use it. */
function keepsDisposer({ call, method }: Registration): boolean {
  const consumer = consumerOf(call);
  // The DOM's own gives nothing, so handing that on means nothing; React Native's gives a subscription.
  if (method === "addEventListener" && functionReturning(call)) return false;
  if (consumer.type === "ArrowFunctionExpression")
    return !runsInPlace(consumer) || lastName(passedTo(consumer)?.call.callee ?? consumer) === "map";
  return ![
    "ExpressionStatement",
    "MemberExpression",
    "LogicalExpression",
    "SequenceExpression",
    "UnaryExpression",
  ].includes(consumer.type);
}

/** A function that this call has only just made was never added before. */
function isTooEarly(file: File, { call, listener }: Registration, removal: Registration): boolean {
  const place = listener && placeOf(file, listener);
  const isMadeHere = place && isLocalTo(place, hostOf(call)) && functionAt(file, place);
  return !!isMadeHere && hostOf(removal.call) === hostOf(call) && precedes(removal.call, call) && !loopAround(call);
}

/** Of what a loop has added, a loop that leaves after its first round removes only one. */
function stopsShort(file: File, { call }: Registration, removal: Registration): boolean {
  const loop = loopAround(call) && loopAround(removal.call);
  return !!loop && isLoop(loop) && bodyAround(loop) === bodyAround(removal.call) && !canReach(file, removal.call, loop);
}

/** Leaves out removals that may as well be for another target, as when a method moves its listeners to a new one. */
function isSurelyFor(file: File, addition: Registration, removal: Registration): boolean {
  const { listener, target, event } = compare(file, addition, removal);
  if (target === "same") return listener === "same" || (!removal.listener && (event === "same" || !removal.event));
  return listener === "same" && !instanceAbove(addition.listener && placeOf(file, addition.listener));
}

/** Whether other code gets the listener too, and so may be what adds or removes it. */
export function isPassedOn(file: File, listener: Node): boolean {
  const place = placeOf(file, listener);
  if (!place || isInstance(place)) return false;
  return occurrencesOf(file, place).some((use) => {
    const call = passedTo(use)?.call;
    if (!call)
      return isHandedOut(file, use) || (consumerOf(use).type === "ArrayExpression" && !isInputsOfHook(consumerOf(use)));
    const name = lastName(call.callee);
    const onlyCallsIt = [DEFERRERS, REPEATERS, FUNCTION_WRAPPERS, OBSERVERS, REMOVERS].some((names) => names.has(name));
    return use !== listener && !onlyCallsIt && !(call.type === "CallExpression" && registrationAt(file, call));
  });
}

function isMeantToStay(file: File, addition: Registration, listener: Node): boolean {
  const { target, call, firesOnce, method } = addition;
  const event = apparentEventOf(file, addition);
  const place = placeOf(file, listener);
  // A home-made signal seldom has a way to remove a listener at all, and a helper may keep a record of its own.
  // Backbone undoes an object's `listenTo` when that object is removed.
  if (method === "listenTo") return true;
  if ((!addition.event && isSignal(file, target)) || (addition.isByHelper && callsNamed(file, REMOVERS).length === 0))
    return true;
  if (firesOnce && isLifeCycleEvent(event)) return true;
  // One function for all calls and instances keeps none of them alive, and the DOM adds it only once.
  if (place && method === "addEventListener" && isOneForAll(file, place)) return true;
  const code = functionOf(file, listener) ?? listener;
  if (event === "error" && isFunction(code) && !executorAround(file, call) && !externalName(file, target ?? call))
    return within(file, code, "CallExpression").every(isLogging);
  if (!target || externalName(file, target) !== "process") return false;
  const exits = within(file, code, "CallExpression").some(
    ({ callee }) => externalName(file, callee) === "process.exit",
  );
  const holdsObject = readsIn(file, code).some((read) => instanceAbove(placeOf(file, read)));
  return !holdsObject && (exits || CRASH_EVENTS.has(event));
}

/** The field or outer variable to which the adding function gives a new listener each time. */
function handleOf(file: File, { call }: Registration, listener: Node): Handle | undefined {
  const place = placeOf(file, listener);
  const write = writesWithin(file, place, hostOf(call)).find(
    ({ node, value }) => node.type === "AssignmentExpression" && value && makesFunction(file, value),
  );
  return place && write && !isLocalTo(place, hostOf(call)) && !place.isElement
    ? { place, store: write.node }
    : undefined;
}

function purposeOf(file: File, addition: Registration, listener: Node): Acquisition["purpose"] {
  const event = apparentEventOf(file, addition);
  // A façade registers its caller's listener.
  const host = hostOf(addition.call);
  if (
    functionTaking(placeOf(file, listener)?.root.variable) === host ||
    (nameOf(file, host).startsWith("on") && callsParameter(file, listener, host))
  )
    return "set-up";
  if ((event === "abort" && isSignal(file, addition.target)) || isProcessSignal(event)) return "work";
  // An error listener is often left on purpose, since a late error with none would end the process.
  return isForFinalEvent(file, addition) || (event === "error" && !externalName(file, addition.target ?? listener))
    ? "set-up"
    : "either";
}

function callsParameter(file: File, listener: Node, host: Node): boolean {
  return within(file, listener, "CallExpression").some(
    ({ callee }) => functionTaking(placeOf(file, callee)?.variable) === host,
  );
}

/** Whether the function at `site` runs only when the listener has fired for the last time, or its target is over. */
function isSpentBy(file: File, addition: Registration, site: Node, isRemovedElsewhere: boolean): boolean {
  const taker = passedTo(site)?.call;
  const other = taker?.type === "CallExpression" ? registrationAt(file, taker) : undefined;
  if (!other?.adds) return false;
  const event = apparentEventOf(file, other);
  if (other === addition)
    return (
      addition.firesOnce ||
      event === "error" ||
      isProcessSignal(event) ||
      ((!comesAgain(file, addition.target, event) || (isEndingEvent(event) && !isPageObject(file, addition.target))) &&
        !(isRemovedElsewhere && event === "end"))
    );
  if (compareTargets(file, addition, other) !== "same") return false;
  // A target that has closed takes its listeners with it; so, in code that removes none, does one that has failed.
  return event === "error" ? !isRemovedElsewhere : event === "close" || event === "exit";
}
