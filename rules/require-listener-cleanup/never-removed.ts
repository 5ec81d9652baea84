import { isInsertion, operationsWithin } from "../../src/analysis/collections/index.js";
import { isChainLink } from "../../src/analysis/flow/index.js";
import { eventNameOf, firesOnce, type Registration } from "../../src/analysis/obligations/index.js";
import { ADDERS, FINAL_EVENTS, isGlobalClass, nameStartingWith } from "../../src/analysis/platform/index.js";
import {
  closest,
  contains,
  explore,
  functionTaking,
  guardsOf,
  isFunction,
  isLoop,
  isModuleLevel,
  lastName,
  methodCallOn,
  positionIn,
  receiverOf,
  variableOf,
  within,
  type Call,
  type File,
  type FunctionNode,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  annotatedType,
  callSitesOf,
  constantOf,
  declaredTypeOf,
  externalName,
  functionOf,
  hostOf,
  instanceAbove,
  isAlways,
  isInConstructor,
  isLongLived,
  isPublic,
  isSamePlace,
  lifetimeOf,
  nameOf,
  occurrencesWithin,
  placeOf,
  readsIn,
  regionsRunBy,
  resolved,
  returnsOf,
  type Lifetime,
} from "../../src/analysis/values/index.js";
import { targetPlaceOf } from "./matching.js";
import { findingAt, type ListenerFinding } from "./messages.js";
import { endsTarget, isSignal } from "./targets.js";

const isSetUpName = nameStartingWith(
  "main|init\\w*|set ?up|start|boot\\w*|connect|open|listen|serve|register|install|attach|bind|wire|subscribe|watch|observe|activate|enable|mount|create|configure|add|ensure|launch|hook|constructor|ng on|on module|on application",
);

/** Whether a function prepares something lasting, going by its name or by running only as the module loads. */
export function isSetUp(file: File, host: Node): boolean {
  if (!isFunction(host)) return true;
  const calls = isPublic(file, host) ? [] : callSitesOf(file, host);
  return (
    isSetUpName(nameOf(file, host)) ||
    (isInConstructor(file, host.body) && within(file, host, "ThisExpression").length > 0) ||
    (calls.length > 0 && calls.every((call) => isModuleLevel(call) && !closest(call, isLoop)))
  );
}

/** A listener that serves one piece of work, on a target that outlives it. */
export function neverRemoved(file: File, addition: Registration): ListenerFinding | undefined {
  const host = hostOf(addition.call);
  const work = isFunction(host) ? workAfter(file, addition, host) : [];
  if (!isFunction(host) || work.length === 0) return undefined;
  const isEnded = regionsRunBy(file, host).some((region) =>
    within(file, region, "CallExpression").some(
      (call) => endsTarget(file, call, addition) || awaitsEnd(file, call, addition),
    ),
  );
  return !isEnded && servesThisCall(file, addition, host, work) ? findingAt(file, addition, "neverRemoved") : undefined;
}

/** Whether `call` listens for the last event of the same target, so that the work lasts as long as the target. */
function awaitsEnd(file: File, call: Call, { target }: Registration): boolean {
  const [receiver, event] = [receiverOf(call), call.arguments[0]];
  if (!target || !receiver || !event || !ADDERS.has(lastName(call.callee)) || externalName(file, target)) return false;
  return isSamePlace(file, receiver, target) && /^(?:end|finish)$/.test(String(constantOf(file, event)));
}

/** The waits, `try` blocks and returned promises that follow the addition. */
function workAfter(file: File, { call }: Registration, host: FunctionNode): Node[] {
  const ahead = explore(file, { from: positionIn(host, call) })?.nodes ?? [];
  return [...ahead].filter((node) => {
    if (node.type === "ReturnStatement") return node.argument !== null && isPromise(file, node.argument, host);
    return (
      /^(?:AwaitExpression|YieldExpression|TryStatement)$/.test(node.type) ||
      (node.type === "ForOfStatement" && node.await)
    );
  });
}

function isPromise(file: File, value: Node, host: FunctionNode): boolean {
  const node = resolved(file, value);
  if (
    isChainLink(node) ||
    (node.type === "CallExpression" && (host.async || externalName(file, node.callee) === "fetch"))
  )
    return true;
  return (
    isAlways(declaredTypeOf(file, value), ({ name }) => name === "Promise") ||
    annotatedType(file, host.returnType)[0]?.name === "Promise"
  );
}

function servesThisCall(file: File, addition: Registration, host: FunctionNode, work: readonly Node[]): boolean {
  const listener = addition.listener as Node;
  const place = placeOf(file, listener);
  const declaration = place?.root.variable?.defs[0]?.name;
  const isMadeHere = declaration ? contains(host, declaration) && !instanceAbove(place) : !place;
  // A façade registers its caller's listener, and the DOM adds one function only once.
  if (place && lifetimeOf(file, place) === "parameter") return false;
  if (!isMadeHere && addition.method === "addEventListener") return false;
  const event = eventNameOf(file, addition);
  if (event === "abort" && isSignal(file, addition.target) && !/^(?:listen|serve|main)$/.test(nameOf(file, host)))
    return (
      !isSetUp(file, host) || (work.some(({ type }) => type !== "TryStatement") && !returnsLastingObject(file, host))
    );
  if (event.startsWith("SIG") ? endsProcess(file, listener) : firesOnce(file, addition)) return false;
  if (isSubscribingName(nameOf(file, host)) && callsParameter(file, listener, host)) return false;
  if (isMadeHere && work.some((node) => occurrencesWithin(file, place, node).some((use) => methodCallOn(use))))
    return true;
  if (isSetUp(file, host) || isGuardedToRunOnce(file, addition.call, host) || FINAL_EVENTS.has(event)) return false;
  const target = targetPlaceOf(file, addition);
  const isGiven = !target || lifetimeOf(file, target) === "parameter";
  const isSynchronous = work.every(({ type }) => type === "TryStatement");
  return isGiven || isSynchronous
    ? event !== "error" && !returnsLastingObject(file, host) && capturesLocal(file, listener, host)
    : true;
}

/** A signal handler that exits is meant for the rest of the program's life. */
function endsProcess(file: File, listener: Node): boolean {
  return within(file, functionOf(file, listener) ?? listener, "CallExpression").some(
    ({ callee }) => externalName(file, callee) === "process.exit",
  );
}

const isSubscribingName = nameStartingWith("on");

function callsParameter(file: File, listener: Node, host: FunctionNode): boolean {
  return within(file, listener, "CallExpression").some(
    ({ callee }) => functionTaking(placeOf(file, callee)?.variable) === host,
  );
}

/** A function that returns what it made, with the listener serving that. */
function returnsLastingObject(file: File, host: FunctionNode): boolean {
  return returnsOf(file, host).some((result) => {
    const value = resolved(file, result);
    return isFunction(value) || (value.type === "NewExpression" && !isGlobalClass(lastName(value.callee)));
  });
}

function capturesLocal(file: File, listener: Node, host: FunctionNode): boolean {
  const body = functionOf(file, listener) ?? resolved(file, listener);
  return readsIn(file, body).some((read) => {
    const definition = instanceAbove(placeOf(file, read)) ? undefined : variableOf(file, read)?.defs[0];
    return definition !== undefined && contains(host, definition.name) && !contains(body, definition.name);
  });
}

/** `if (!this.ready) { this.ready = true; … }` and its early-return form. */
export function isGuardedToRunOnce(file: File, node: Node, host: Node, oncePer?: Lifetime): boolean {
  return guardsOf(node).some(({ test }) =>
    readsIn(file, test).some((read) => {
      const place = placeOf(file, read);
      return (
        place &&
        (oncePer ? lifetimeOf(file, place) === oncePer : isLongLived(file, place)) &&
        operationsWithin(file, place, host).some((one) => one.effect === "replace" || isInsertion(one))
      );
    }),
  );
}
