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
} from "../flow/index.js";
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
} from "../platform/index.js";
import {
  callsNamed,
  consumerOf,
  functionTaking,
  isFunction,
  isNullish,
  lastName,
  methodCallOn,
  passedTo,
  receiverOf,
  within,
  type File,
  type Node,
} from "../syntax/index.js";
import {
  constantOf,
  externalName,
  functionOf,
  functionReturning,
  hostOf,
  instanceAbove,
  isHandedOut,
  isInstance,
  makesFunction,
  mayBeSameObject,
  nameOf,
  occurrencesOf,
  occurrencesWithin,
  optionOf,
  originsOf,
  placeOf,
  readsIn,
  runsInPlace,
  writesWithin,
} from "../values/index.js";
import { isInputsOfHook, isLocalTo } from "./handles.js";
import type { Acquisition, Handle } from "./model.js";
import { loopAround } from "./repetition.js";

/** A listener as an acquisition; nothing where the code shows that it is not this file's to remove. */
export function acquisitionOfListener(
  file: File,
  addition: Registration,
  releases: readonly Node[],
): Acquisition | undefined {
  const { call, target, listener } = addition;
  if (!listener || mayHaveSignal(file, addition.options) || keepsDisposer(addition)) return undefined;
  if (releases.length === 0 && isPassedOn(file, listener)) return undefined;
  const handle = handleOf(file, addition, listener);
  const place = placeOf(file, listener);
  return {
    node: call,
    holder: target,
    callback: listener,
    handle,
    releases,
    lasts: addition.firesOnce ? "until its event" : "for good",
    purpose: purposeOf(file, addition, listener),
    isIdempotent: addition.method === "addEventListener" && !handle && !!place && !isLocalTo(place.root, hostOf(call)),
    isSpentBy: (site) => isSpentBy(file, addition, site, releases.length > 0),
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
export function retriedListens(file: File): Acquisition[] {
  return callsNamed(file, ["listen"]).flatMap((node) => {
    const [callback, holder] = [node.arguments.at(-1), receiverOf(node)];
    if (!callback || !holder || !isFunction(callback) || !loopAround(node) || !executorAround(file, node)) return [];
    return {
      node,
      holder,
      callback,
      releases: [],
      lasts: "until its event",
      purpose: "work",
      isSpentBy: (site) => site === callback,
    };
  });
}

/** Whether the options hold, or may hold, a signal that removes the listener. */
function mayHaveSignal(file: File, options: Node | undefined): boolean {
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

/** Whether a listener that nothing removes needs no removal, whatever it is added for. */
export function isMeantToStay(file: File, addition: Registration): boolean {
  const { target, call, listener = call, firesOnce, method } = addition;
  const event = apparentEventOf(file, addition);
  if (isRemovedByLibrary(file, addition) || (firesOnce && isLifeCycleEvent(event))) return true;
  if (target && isAboutToListen(file, target, call)) return true;
  // One function for all calls and instances keeps none of them alive, and the DOM adds it only once.
  const place = placeOf(file, listener);
  if (place && method === "addEventListener" && isOneForAll(file, place)) return true;
  const code = functionOf(file, listener) ?? listener;
  const shared = externalName(file, target ?? call);
  if (shared === "process") return isLastResort(file, event, code);
  // An error that comes late, and finds no listener, would end the process.
  const onlyLogs = isFunction(code) && within(file, code, "CallExpression").every(isLogging);
  return event === "error" && onlyLogs && !shared && !executorAround(file, call);
}

/** A server starts once, unless a loop tries one port after another. */
function isAboutToListen(file: File, server: Node, addition: Node): boolean {
  const executor = executorAround(file, addition)?.body;
  if (!executor || loopAround(addition)) return false;
  return occurrencesWithin(file, placeOf(file, server), executor).some(
    (use) => lastName(methodCallOn(use)?.callee ?? use) === "listen",
  );
}

/** Backbone undoes a `listenTo` with its object, a helper may keep a record, and a home-made signal drops its own. */
function isRemovedByLibrary(file: File, { method, event, target, isByHelper }: Registration): boolean {
  return (
    method === "listenTo" ||
    (isByHelper && callsNamed(file, REMOVERS).length === 0) ||
    (!event && isSignal(file, target))
  );
}

/** A handler for a crash, or one that exits, belongs to the process unless it holds an object. */
function isLastResort(file: File, event: string, code: Node): boolean {
  const exits = within(file, code, "CallExpression").some(
    ({ callee }) => externalName(file, callee) === "process.exit",
  );
  return (exits || CRASH_EVENTS.has(event)) && !readsIn(file, code).some((read) => instanceAbove(placeOf(file, read)));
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
  if (isFacade(file, hostOf(addition.call), listener)) return "set-up";
  if ((event === "abort" && isSignal(file, addition.target)) || isProcessSignal(event)) return "work";
  const guardsOwnTarget = event === "error" && !externalName(file, addition.target ?? listener);
  return guardsOwnTarget || isForFinalEvent(file, addition) ? "set-up" : "either";
}

/** A function that is there to register its caller's listener, as it is or in a wrapper. */
function isFacade(file: File, host: Node, listener: Node): boolean {
  if (functionTaking(placeOf(file, listener)?.root.variable) === host) return true;
  return nameOf(file, host).startsWith("on") && callsParameter(file, listener, host);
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
  const { target, firesOnce } = addition;
  if (other === addition) {
    if (firesOnce || event === "error" || isProcessSignal(event)) return true;
    // A modem can dial again after "end", and code that removes its listeners expects it to.
    if (event === "end" && isRemovedElsewhere) return false;
    return !comesAgain(file, target, event) || (isEndingEvent(event) && !isPageObject(file, target));
  }
  if (!target || !other.target || !mayBeSameObject(file, target, other.target)) return false;
  // A target that has closed takes its listeners with it; so, in code that removes none, does one that has failed.
  return event === "error" ? !isRemovedElsewhere : event === "close" || event === "exit";
}
