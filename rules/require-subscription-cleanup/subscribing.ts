import {
  hookCalledBy,
  isTeardownHook,
  registrationAt,
  triggersOf,
  type ListenerPair,
} from "../../src/analysis/flow/index.js";
import { componentAround, livePoint } from "../../src/analysis/obligations/index.js";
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
  callsByName,
  canReach,
  consumerOf,
  isFunction,
  lastName,
  ownNodes,
  receiverOf,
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
  optionOf,
  placeOf,
  storedHome,
  storedValues,
  typeOf,
  type Place,
  type Type,
} from "../../src/analysis/values/index.js";

/** A call that subscribes. */
export interface Subscribing {
  readonly call: Call;
  /** The method of the same object that takes its argument off again. */
  readonly remover: string | undefined;
  /** Whether only the form of its name says so. */
  readonly isPresumed: boolean;
}

export function* subscribingCallsOf(file: File, pairs: readonly ListenerPair[]): Iterable<Subscribing> {
  const undone = undoneCalls(file);
  const undoneCallees = new Set([...undone].flatMap(({ callee }) => placeOf(file, callee) ?? []));
  for (const [name, calls] of callsByName(file)) {
    if (FUNCTION_WRAPPERS.has(name) || name === "useMemo") continue;
    const stated = pairs.find(({ add }) => add === name)?.remove;
    const remover = stated ?? REGISTERING_PAIRS.get(name);
    for (const call of calls) {
      const isRegistering =
        stated !== undefined || (remover !== undefined && call.arguments.some((one) => isObserver(file, one)));
      if (undone.has(call) || (isRegistering && !calleeOf(file, call))) yield { call, remover, isPresumed: false };
      else if (!takesCallback(file, call, name)) continue;
      else if ((isSubscribeMethod(name) && !calleeOf(file, call)) || isUndoable(file, call, undoneCallees))
        yield { call, remover, isPresumed: false };
      else if (looksLikeSubscribing(file, call)) yield { call, remover, isPresumed: true };
    }
  }
}

/** The calls whose result the file undoes. */
function undoneCalls(file: File): Set<Call> {
  const undone = new Set<Call>();
  for (const [handle, method] of undoneHandles(file)) {
    for (const value of storedValues(file, handle).flatMap(branchesOf)) {
      // What takes no callback, and is disposed of, is a resource.
      if (
        value.type === "CallExpression" &&
        (method === "unsubscribe" || value.arguments.some((one) => isCallback(file, one)))
      )
        undone.add(value);
    }
  }
  return undone;
}

/** The `handle` of each `handle.unsubscribe()`, and the `stop` of each `stop()` or `stop.current()`, with what is called. */
function undoneHandles(file: File): Map<Place, string> {
  const handles = new Map<Place, string>();
  for (const [name, calls] of callsByName(file)) {
    if (!UNSUBSCRIBERS.has(name) && name !== "current" && !isDisposerName(name)) continue;
    for (const call of calls.filter((one) => one.arguments.length === 0)) {
      const callee = placeOf(file, call.callee);
      if (UNSUBSCRIBERS.has(name) && callee?.parent && !callee.parent.isElement) handles.set(callee.parent, name);
      if (callee && isDisposerName(name === "current" ? (callee.parent?.key ?? "") : name)) handles.set(callee, name);
    }
  }
  return handles;
}

export function isCallback(file: File, argument: Node): boolean {
  if (argument.type === "ObjectExpression") return Boolean(optionOf(file, argument, "next"));
  return (
    functionOf(file, argument) !== undefined ||
    isAlways(declaredTypeOf(file, argument), ({ category }) => category === "function")
  );
}

function isObserver(file: File, argument: Node): boolean {
  return argument.type === "ThisExpression" || isCallback(file, argument);
}

function takesCallback(file: File, call: Call, name: string): boolean {
  if (call.arguments.some(isFunction)) return true;
  if (!isListeningName(name)) return false;
  return (
    call.arguments.some((one) => isCallback(file, one)) || (name === "subscribe" && mayBeGivenCallback(file, call))
  );
}

/** A `subscribe` that is awaited, or is given a topic and more, is a request to a server. */
function mayBeGivenCallback(file: File, call: Call): boolean {
  const [only, another] = call.arguments;
  if (another || consumerOf(call).type === "AwaitExpression") return false;
  return !only || (placeOf(file, only) !== undefined && declaredTypeOf(file, only).every(isUnresolved));
}

/** Whether a call that takes a callback returns the way to undo it, going by a sibling or by its type. */
function isUndoable(file: File, call: Call, undoneCallees: ReadonlySet<Place>): boolean {
  const name = lastName(call.callee);
  if (SYNCHRONOUS_CALLBACK_TAKERS.has(name) || DEFERRERS.has(name) || REPEATERS.has(name) || isTeardownHook(call))
    return false;
  if (hookCalledBy(file, call)) return SCOPED_WATCHERS.has(name) && isOutsideSetUp(file, call);
  if (isUnsubscriberName(storedHome(file, livePoint(call))?.key ?? "")) return true;
  // A listener whose handle is dropped is the listener rule's.
  if (registrationAt(file, call)) return false;
  const callee = placeOf(file, call.callee);
  if (callee && undoneCallees.has(callee)) return true;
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
  const members = type.memberNames?.() ?? [];
  if (members.join() === "remove") return true;
  // A chainable method returns its own object, which has much else besides.
  const isMereHandle = members.length <= MAX_HANDLE_MEMBERS && !type.member?.("on") && !type.member?.("subscribe");
  return isMereHandle && (type.member?.("unsubscribe") ?? type.member?.("dispose")) !== undefined;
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
