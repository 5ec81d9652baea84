import { settlerKind } from "../flow/index.js";
import { ADDERS, isConstantName, REMOVERS } from "../platform/index.js";
import {
  callsByName,
  isNullish,
  lastName,
  receiverOf,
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
  type Type,
} from "../values/index.js";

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
  /** Whether a library's function adds it, which may keep a record and remove it by other means. */
  readonly isByHelper?: boolean;
}

const NAMED_PAIR = /^(add|remove)(\w+)Listener$/;

export function registrationsOf(file: File, pairs: readonly ListenerPair[]): Registration[] {
  const found: Registration[] = [];
  for (const [method, calls] of callsByName(file)) {
    const role = roleOf(method, pairs);
    if (!role && method !== "") continue;
    for (const call of calls) {
      const registration = role ? read(file, call, method, role) : computedRemoval(file, call);
      if (registration) found.push(registration);
    }
  }
  return found.sort((a, b) => a.call.range[0] - b.call.range[0] || a.call.range[1] - b.call.range[1]);
}

type Role = Pick<Registration, "adds" | "family">;

function roleOf(method: string, pairs: readonly ListenerPair[]): Role | undefined {
  if (ADDERS.has(method) || REMOVERS.has(method)) return { adds: ADDERS.has(method), family: "" };
  const pair = pairs.find(({ add, remove }) => add === method || remove === method);
  if (pair) return { adds: pair.add === method, family: pair.remove };
  const [, verb, family] = NAMED_PAIR.exec(method) ?? [];
  return family === undefined ? undefined : { adds: verb === "add", family };
}

/** `target[adding ? "addEventListener" : "removeEventListener"](…)` counts as the removal that it can be. */
function computedRemoval(file: File, call: Call): Registration | undefined {
  const callee = unwrap(call.callee);
  if (callee.type !== "MemberExpression" || call.arguments.length < 2) return undefined;
  const name = originsOf(file, callee.property)
    .map((origin) => textOf(file, origin))
    .join();
  return /Listener|\boff\b/.test(name) ? read(file, call, "", { adds: false, family: "" }) : undefined;
}

function read(file: File, call: Call, method: string, role: Role): Registration | undefined {
  const target = targetOf(call);
  const isDom = method.endsWith("EventListener") && role.family === "";
  if (!target && (!isDom || variableOf(file, call.callee))) return undefined;
  const common = { ...role, call, method, target, event: undefined, listener: undefined, options: undefined };
  const [first, second, third] = call.arguments;
  // Helpers take the target first: `util.addListener(socket, "error", fail)`.
  if (first && second && third && isEventName(file, second) && !isEventName(file, first))
    return { ...common, target: first, event: second, listener: third, isByHelper: true };
  // Two callbacks are the outcomes of one job, not an event and its listener.
  if (first && second && (functionOf(file, first) ?? settlerKind(file, first))) return undefined;
  // With no event's name the call throws, and so removes nothing.
  if (isDom && !second && first?.type !== "SpreadElement") return undefined;
  if (call.arguments.slice(0, 2).some(({ type }) => type === "SpreadElement")) return role.adds ? undefined : common;
  const takesEvent =
    isDom || !method.endsWith("Listener") ? role.family === "" || second !== undefined : second !== undefined;
  if (!takesEvent) return first || !role.adds ? { ...common, listener: first } : undefined;
  // jQuery puts a selector before the listener.
  const listener = second && typeof constantOf(file, second) === "string" ? third : second;
  if (role.adds && (!listener || (target && !isEmitter(file, target, method)))) return undefined;
  const isByHelper =
    role.family !== "" && !!first && !isEventName(file, first) && !!target && !!externalName(file, target);
  return { ...common, event: first, listener, options: isDom ? third : undefined, isByHelper };
}

function isEventName(file: File, node: Node): boolean {
  return isConstantName(lastName(node)) || isAlways(declaredTypeOf(file, node), ({ name }) => name === "string");
}

/** `on` returns its emitter, so a chain has one target. */
function targetOf(call: Call): Node | undefined {
  let target = receiverOf(call);
  for (let inner = target && unwrap(target); inner?.type === "CallExpression"; inner = target && unwrap(target)) {
    const method = lastName(inner.callee);
    if (!ADDERS.has(method) && !REMOVERS.has(method)) break;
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
    !type.bases?.().some((base) => /Emitter/.test(base));
  return !isAlways(declaredTypeOf(file, target), cannotRemove);
}

export function eventNameOf(file: File, { event }: Registration): string {
  const name = event && constantOf(file, event);
  return typeof name === "string" ? name : "";
}

/** The event's name, or the name of the constant that stands for it: `ready` for `Events.READY`. */
export function apparentEventOf(file: File, registration: Registration): string {
  return eventNameOf(file, registration) || lastName(registration.event ?? registration.call).toLowerCase();
}

export function firesOnce(file: File, { method, options }: Registration): boolean {
  const once = options && optionOf(file, options, "once");
  return /^(?:once|prependOnceListener)$/.test(method) || (!!once && constantOf(file, once) !== false);
}

/** Whether the options hold, or may hold, a signal that removes the listener. */
export function mayHaveSignal(file: File, options: Node | undefined): boolean {
  if (!options) return false;
  return originsOf(file, options).some(
    (origin) =>
      constantOf(file, origin) === undefined && !isNullish(origin) && optionOf(file, origin, "signal") !== null,
  );
}

/** The effective `capture`: a boolean, the expression that gives it, or nothing when there is no telling. */
export function captureOf(file: File, { options }: Registration): boolean | Node | undefined {
  const captures = (options ? originsOf(file, options) : []).map((origin) => {
    const isFlag =
      isNullish(origin) ||
      constantOf(file, origin) !== undefined ||
      isAlways(declaredTypeOf(file, origin), isPrimitive);
    const flag = isFlag ? origin : optionOf(file, origin, "capture");
    if (flag === null || (flag && isNullish(flag))) return false;
    const value = flag && constantOf(file, flag);
    return value === undefined ? flag : Boolean(value);
  });
  return captures.length === 0 ? false : new Set(captures).size === 1 ? captures[0] : undefined;
}
