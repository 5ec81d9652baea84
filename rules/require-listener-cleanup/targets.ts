import { operationsOn } from "../../src/analysis/collections/index.js";
import type { Registration } from "../../src/analysis/obligations/index.js";
import {
  ENDING_METHODS,
  isOneJobName,
  isSharedObjectGetter,
  nameEndingWith,
  ONE_JOB_TYPES,
  setOf,
} from "../../src/analysis/platform/index.js";
import {
  bodyAround,
  factsAt,
  functionTaking,
  isNullish,
  lastName,
  missingIn,
  passedTo,
  precedes,
  receiverOf,
  unwrap,
  type Call,
  type File,
  type FunctionNode,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  aliasedExpression,
  argumentFor,
  branchesOf,
  callSitesOf,
  copiedInto,
  declaredTypeOf,
  elementSource,
  externalName,
  hostOf,
  isAlways,
  isAtOrBelow,
  isInstance,
  isLongLived,
  isOfType,
  isPublic,
  isSamePlace,
  lifetimeOf,
  mayBeSameObject,
  originsOf,
  placeOf,
  regionsRunBy,
  restSourceOf,
  storedValues,
  writesWithin,
  type Place,
} from "../../src/analysis/values/index.js";

/** A target is traced back through at most this many expressions. */
const MAX_STEPS = 32;

/** Whether `call` destroys, closes or otherwise ends the object that the listener is on. */
export function endsTarget(file: File, call: Call, { target }: Registration): boolean {
  const receiver = receiverOf(call);
  if (!receiver || !target || !ENDING_METHODS.has(lastName(call.callee)) || isInstance(placeOf(file, receiver)))
    return false;
  const place = placeOf(file, receiver);
  if (place?.external !== undefined || (lastName(call.callee) === "remove" && call.arguments.length > 0)) return false;
  return mayBeSameObject(file, receiver, target) || (place !== undefined && isAtOrBelow(placeOf(file, target), place));
}

/** Whether `target` was there before `host` was called, and is still there afterwards. */
export function outlivesCall(file: File, target: Node | undefined, host: Node, seen = new Set<Node>()): boolean {
  if (!target) return true;
  if (seen.has(target) || seen.size > MAX_STEPS) return false;
  seen.add(target);
  const outlives = (node: Node, body = host): boolean => outlivesCall(file, node, body, seen);
  const collection = elementSource(file, target);
  if (collection) return outlives(collection);
  const place = placeOf(file, target);
  if (!place) return false;
  if (isSignal(file, target) && isControlledHere(file, place.parent)) return false;
  for (let at: Place | undefined = place; at && !at.node; at = at.parent) {
    const values = regionsRunBy(file, host)
      .flatMap((region) => writesWithin(file, at, region))
      .filter(({ node }) => !/^(?:AssignmentPattern|Property|RestElement)$/.test(node.type));
    const made = values.flatMap(({ value }) => (value && isNullish(value) ? [] : [value]));
    // A function that only empties the field is letting the target go.
    if (
      made.length === 0 &&
      at.parent &&
      values.some(({ node }) => bodyAround(node) === host && precedes(node, target))
    )
      return false;
    if (made.length === 0) continue;
    const missing = factsAt(target).flatMap((fact) => missingIn(fact) ?? []);
    const sources = made
      .flatMap((value) => (value ? branchesOf(value) : []))
      .filter((source) => !missing.some((absent) => isSamePlace(file, absent, source)));
    // A shallow copy is new, but what it holds is not.
    const copied = at === place ? [] : sources.flatMap((source) => copiedInto(file, source, place.key));
    if (sources.some((source) => outlives(source))) return true;
    if (!copied.some((source) => placeOf(file, source) === at)) return copied.some((source) => outlives(source));
  }
  const whole = place.parent && restSourceOf(place.root.variable);
  if (whole) return outlives(whole);
  const lifetime = lifetimeOf(file, place);
  if (lifetime !== "parameter") return lifetime !== "local";
  const taker = functionTaking(place.root.variable) as FunctionNode;
  if (isSignal(file, target)) return true;
  if (isOneJobName(place.root.key) || isOfType(file, target, ONE_JOB_TYPES)) return false;
  // What a callback is handed, such as a new connection, is its own to look after.
  if (passedTo(taker) && taker === host) return false;
  const calls = isPublic(file, taker) || place.parent ? [] : callSitesOf(file, taker);
  return calls.length === 0 || calls.some((call) => outlives(argumentFor(file, target, call) ?? call, hostOf(call)));
}

/** Code that is given a controller, and does more with it than watch, is the only user of its signal. */
function isControlledHere(file: File, controller: Place | undefined): boolean {
  if (!controller || !/controller$/i.test(controller.key) || isLongLived(file, controller)) return false;
  const taker = functionTaking(controller.root.variable);
  const isOnlyWatched = operationsOn(file, controller).every(({ name }) => name === "signal");
  return !(isOnlyWatched && taker && isPublic(file, taker));
}

export function isSignal(file: File, target: Node | undefined): boolean {
  return (
    target !== undefined &&
    (/signal$/i.test(lastName(target)) || isAlways(declaredTypeOf(file, target), ({ name }) => name === "AbortSignal"))
  );
}

const isPageName = nameEndingWith("(?<!content |frame |iframe |popup |child |new )(?:window|document)|default view");

/** Whether `target` is the page's window, document or body, however it was reached. */
export function isPageObject(file: File, target: Node | undefined): boolean {
  return (
    target !== undefined &&
    originsOf(file, aliasedExpression(file, target) ?? target).some((origin) => {
      const isPart = origin.type === "MemberExpression" && /^(?:body|documentElement)$/.test(lastName(origin));
      const whole = isPart ? unwrap(origin.object) : origin;
      const name = lastName(whole.type === "CallExpression" ? whole.callee : whole);
      return isPageName(name) && !/^(?:create|open|new|make|load|parse)/.test(name);
    })
  );
}

/** Members that a component has from its framework, and that lead out of it. */
const OUTWARD_MEMBERS = setOf(
  "props context ownerDocument parentNode parentElement defaultView $root $parent $bus $eventBus $socket",
);

/** Whether a component was given `target` or shares it, as opposed to making it or being it. */
export function isForeign(
  file: File,
  target: Node | undefined,
  isGiven: (taker: FunctionNode) => boolean,
  seen = new Set<Node>(),
): boolean {
  if (!target) return true;
  const node = unwrap(target);
  if (seen.has(node) || seen.size > MAX_STEPS) return false;
  seen.add(node);
  if (node.type === "CallExpression") {
    const receiver = receiverOf(node);
    return (
      isSharedObjectGetter(lastName(node.callee)) ||
      (receiver !== undefined &&
        externalName(file, receiver) === "document" &&
        !lastName(node.callee).startsWith("create"))
    );
  }
  const place = placeOf(file, node);
  // A ref holds one of the component's own elements.
  if (!place || place.key === "current" || place.key === "nativeElement") return false;
  for (let at: Place | undefined = place; at && !isInstance(at); at = at.parent) {
    if (OUTWARD_MEMBERS.has(at.key)) return true;
    const lifetime = lifetimeOf(file, at);
    if (lifetime === "global" || lifetime === "module") return true;
    if (lifetime === "parameter" && !at.parent) return isGiven(functionTaking(at.variable) as FunctionNode);
    const whole = restSourceOf(at.variable);
    const values = (whole ? [whole] : storedValues(file, at)).flatMap(branchesOf).filter((value) => !isNullish(value));
    if (values.length > 0) return values.some((value) => isForeign(file, value, isGiven, seen));
  }
  return false;
}
