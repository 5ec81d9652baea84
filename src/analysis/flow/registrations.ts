import {
  ADDERS,
  ELEMENT_WRAPPERS,
  FINAL_EVENTS,
  isConstantName,
  isLifeCycleEvent,
  ONE_SHOT_ADDERS,
  ONE_TIME_EVENTS,
  ONE_TIME_PAGE_EVENTS,
  REMOVERS,
} from "../platform/index.js";
import {
  callsByName,
  lastName,
  receiverOf,
  remembered,
  textOf,
  unwrap,
  variableOf,
  type Call,
  type File,
  type Node,
} from "../syntax/index.js";
import {
  constantOf,
  declaredTypeOf,
  externalName,
  functionOf,
  isAlways,
  isPrimitive,
  optionOf,
  originsOf,
  resolved,
  type Type,
} from "../values/index.js";
import { settlerKind } from "./promises.js";
import { isPageObject, isSignal } from "./targets.js";

export interface ListenerPair {
  add: string;
  remove: string;
}

/** A call that adds or removes a listener. */
export interface Registration {
  readonly call: Call;
  readonly adds: boolean;
  readonly method: string;
  /** The `Action` of `addActionListener`; empty for methods that take an event's name. */
  readonly family: string;
  /** Absent for a bare call, which acts on the global object. */
  readonly target: Node | undefined;
  readonly event: Node | undefined;
  /** Absent when every listener is removed. */
  readonly listener: Node | undefined;
  /** Only `EventTarget` has options. */
  readonly options: Node | undefined;
  readonly firesOnce: boolean;
  /** Whether a library's function adds it, which may keep a record and remove it by other means. */
  readonly isByHelper: boolean;
}

type Role = Pick<Registration, "adds" | "family">;

const NAMED_PAIR = /^(add|remove)(\w+)Listener$/;

/** The file's registrations in source order, with those of the further `pairs`. */
export function registrationsOf(file: File, pairs: readonly ListenerPair[]): Registration[] {
  const found: Registration[] = [];
  for (const [method, calls] of callsByName(file)) {
    const pair = pairs.find(({ add, remove }) => add === method || remove === method);
    const isUsual = roleOf(method) !== undefined || method === "" || method === "bind";
    if (!pair && !isUsual) continue;
    for (const call of calls) {
      const role = pair && !roleOf(method) && { adds: pair.add === method, family: pair.remove };
      const registration = role ? read(file, call, role) : registrationAt(file, call);
      if (registration) found.push(registration);
    }
  }
  return found.sort((a, b) => a.call.range[0] - b.call.range[0] || a.call.range[1] - b.call.range[1]);
}

export const registrationAt = remembered((file, call: Call): Registration | undefined => {
  const role = roleOf(lastName(call.callee)) ?? (isJQueryBind(call) ? { adds: true, family: "" } : undefined);
  if (role) return read(file, call, role);
  return mayBeComputedRemoval(file, call) ? read(file, call, { adds: false, family: "" }) : undefined;
}, undefined);

function isJQueryBind(call: Call): boolean {
  const [event, listener] = call.arguments;
  return (
    lastName(call.callee) === "bind" &&
    event?.type === "Literal" &&
    typeof event.value === "string" &&
    listener !== undefined
  );
}

function roleOf(method: string): Role | undefined {
  if (ADDERS.has(method) || REMOVERS.has(method)) return { adds: ADDERS.has(method), family: "" };
  const [, verb, family] = NAMED_PAIR.exec(method) ?? [];
  return family === undefined ? undefined : { adds: verb === "add", family };
}

/** `target[adding ? "addEventListener" : "removeEventListener"](…)` counts as the removal that it can be. */
function mayBeComputedRemoval(file: File, call: Call): boolean {
  const callee = unwrap(call.callee);
  if (callee.type !== "MemberExpression" || !callee.computed || call.arguments.length < 2) return false;
  return originsOf(file, callee.property).some((origin) => /Listener|\boff\b/.test(textOf(file, origin)));
}

function read(file: File, call: Call, role: Role): Registration | undefined {
  const method = lastName(call.callee);
  const isDom = method.endsWith("EventListener") && role.family === "";
  const target = targetOf(call);
  if (!target && (!isDom || variableOf(file, call.callee))) return undefined;
  const parts = partsOf(file, call, role, isDom);
  if (!parts) return undefined;
  const registration = {
    ...role,
    call,
    method,
    target,
    event: undefined,
    listener: undefined,
    options: undefined,
    isByHelper: false,
    ...parts,
  };
  const { listener, options } = registration;
  if (listener ? isAlways(declaredTypeOf(file, listener), isPrimitive) : role.adds) return undefined;
  if (role.adds && target && !isEmitter(file, target, method)) return undefined;
  const once = options && optionOf(file, options, "once");
  return { ...registration, firesOnce: ONE_SHOT_ADDERS.has(method) || (!!once && constantOf(file, once) !== false) };
}

/** What the arguments stand for. */
function partsOf(file: File, call: Call, role: Role, isDom: boolean): Partial<Registration> | undefined {
  const [first, second, third] = call.arguments;
  if (first?.type === "SpreadElement" || second?.type === "SpreadElement") return {};
  // With no listener these throw, and so remove nothing.
  if (!second && (isDom || (lastName(call.callee) !== "removeAllListeners" && isNodeEmitter(file, receiverOf(call)))))
    return undefined;
  if (!first || !second) {
    const takesOnlyListener = role.family !== "" || lastName(call.callee).endsWith("Listener");
    return takesOnlyListener ? { listener: first } : { event: first };
  }
  // Two callbacks are the outcomes of one job, not an event and its listener.
  if (functionOf(file, first) ?? settlerKind(file, first)) return undefined;
  // Helpers take the target first: `util.addListener(socket, "error", fail)`.
  const isListenerThird =
    third && (isEventName(file, second) || (functionOf(file, third) && !functionOf(file, second)));
  if (isListenerThird && !isEventName(file, first))
    return { target: first, event: second, listener: third, isByHelper: true };
  const receiver = receiverOf(call);
  const isByHelper = role.family !== "" && !isEventName(file, first) && !!receiver && !!externalName(file, receiver);
  // jQuery puts a selector before the listener.
  const listener = typeof constantOf(file, second) === "string" ? third : second;
  return { event: first, listener, options: isDom ? third : undefined, isByHelper };
}

function isEventName(file: File, node: Node): boolean {
  return isConstantName(lastName(node)) || isAlways(declaredTypeOf(file, node), ({ name }) => name === "string");
}

/** `on` returns its emitter, so a chain has one target. */
function targetOf(call: Call): Node | undefined {
  let target = receiverOf(call);
  for (let inner = target && unwrap(target); inner?.type === "CallExpression"; inner = target && unwrap(target)) {
    const method = lastName(inner.callee);
    const [element] = inner.arguments;
    if (ELEMENT_WRAPPERS.has(method) && !receiverOf(inner) && element && element.type !== "Literal") return element;
    if (!ADDERS.has(method) && !REMOVERS.has(method) && !isJQueryBind(inner)) break;
    target = receiverOf(inner);
  }
  return target;
}

/** An object whose members are all known, and which cannot remove listeners, has some other kind of `on`. */
function isEmitter(file: File, target: Node, method: string): boolean {
  if (method !== "on" && method !== "once") return true;
  if (externalName(file, target) === "events") return false;
  const cannotRemove = (type: Type): boolean =>
    type.member?.(method) !== undefined &&
    ![...REMOVERS].some((name) => type.member?.(name)) &&
    !type.bases?.().some((base) => base.includes("Emitter"));
  return !isAlways(declaredTypeOf(file, target), cannotRemove);
}

/** Whether `target` is Node's own emitter, which has none of the short cuts of jQuery and its followers. */
export function isNodeEmitter(file: File, target: Node | undefined): boolean {
  if (!target) return false;
  const made = resolved(file, target);
  if (made.type === "NewExpression") return externalName(file, made.callee).split(".")[0] === "events";
  return (
    externalName(file, target) === "process" ||
    isAlways(declaredTypeOf(file, target), ({ identity }) => identity === "EventEmitter")
  );
}

export function eventNameOf(file: File, { event }: Registration): string {
  const name = event && constantOf(file, event);
  return typeof name === "string" ? name : "";
}

/** The event's name, or the name of the constant that stands for it: `ready` for `Events.READY`. */
export function apparentEventOf(file: File, registration: Registration): string {
  const name = eventNameOf(file, registration);
  const constant = lastName(registration.event ?? registration.call);
  return name || (isConstantName(constant) ? constant.toLowerCase() : constant);
}

/** Whether `target` can send `event` more than once. */
export function comesAgain(file: File, target: Node | undefined, event: string): boolean {
  if (isPageObject(file, target)) return !ONE_TIME_PAGE_EVENTS.has(event);
  return !ONE_TIME_EVENTS.has(event) && !isLifeCycleEvent(event);
}

/** Whether the registration waits for an event after which its target has nothing more to say. */
export function isForFinalEvent(file: File, registration: Registration): boolean {
  const { target } = registration;
  if (!target || isSignal(file, target) || externalName(file, target) === "process") return false;
  return (isPageObject(file, target) ? ONE_TIME_PAGE_EVENTS : FINAL_EVENTS).has(apparentEventOf(file, registration));
}
