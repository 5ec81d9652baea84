import { isOneJob, isSignal, triggersOf } from "../../flow/index.js";
import { isControllerName, isMakerName, isSharedObjectGetter, isSignalName } from "../../platform/index.js";
import {
  accessOn,
  bodyAround,
  consumerOf,
  contains,
  factsAt,
  functionTaking,
  isNullish,
  lastName,
  missingIn,
  passedTo,
  precedes,
  unwrap,
  type File,
  type FunctionNode,
  type Node,
} from "../../syntax/index.js";
import {
  argumentFor,
  branchesOf,
  callSitesOf,
  copiedInto,
  elementSource,
  externalName,
  hostOf,
  isLongLived,
  isPublic,
  isSamePlace,
  lifetimeOf,
  occurrencesOf,
  placeOf,
  regionsRunBy,
  restSourceOf,
  writesWithin,
  type Place,
} from "../../values/index.js";

/** A holder is traced back through at most this many expressions. */
export const MAX_STEPS = 32;

/** Whether `holder` was there before `host` was called, and is still there afterwards. */
export function outlivesCall(file: File, holder: Node, host: Node, seen = new Set<Node>()): boolean {
  if (seen.has(holder) || seen.size > MAX_STEPS) return false;
  seen.add(holder);
  const collection = elementSource(file, holder);
  if (collection) return outlivesCall(file, collection, host, seen);
  const place = placeOf(file, holder);
  const node = unwrap(holder);
  if (!place) return lendersOf(file, node).some((lender) => lender === node || outlivesCall(file, lender, host, seen));
  if (isSignal(file, holder) && isControlledHere(file, place.parent)) return false;
  const sources = sourcesWithin(file, holder, place, host);
  if (sources) return sources.some((source) => outlivesCall(file, source, host, seen));
  const whole = place.parent && restSourceOf(place.root.variable);
  if (whole) return outlivesCall(file, whole, host, seen);
  const taker = lifetimeOf(file, place) === "parameter" ? functionTaking(place.root.variable) : undefined;
  if (!taker) return lifetimeOf(file, place) !== "local" || isCapturedBy(place, host);
  if (isSignal(file, holder)) return true;
  // What a callback is handed, such as a new connection, is its own to look after.
  if (isOneJob(file, holder) || (taker === host && isCallback(file, taker))) return false;
  const calls = isPublic(file, taker) || place.parent || taker !== host ? [] : callSitesOf(file, taker);
  if (calls.length === 0) return true;
  return calls.some((call) => outlivesCall(file, argumentFor(file, holder, call) ?? call, hostOf(call), seen));
}

function isCallback(file: File, method: FunctionNode): boolean {
  return (
    passedTo(method) !== undefined || triggersOf(file, method).some(({ kind }) => kind === "event" || kind === "handed")
  );
}

function isCapturedBy({ root }: Place, host: Node): boolean {
  const declaration = root.variable?.defs[0]?.name;
  return declaration !== undefined && !contains(host, declaration);
}

/** What keeps the result of a call alive: the call itself if it gives a shared object, or the signals that it joins. */
export function lendersOf(file: File, node: Node): readonly Node[] {
  if (node.type !== "CallExpression") return [];
  const [list] = node.arguments;
  if (externalName(file, node.callee) === "AbortSignal.any" && list?.type === "ArrayExpression")
    return list.elements.flatMap((one) => one ?? []);
  const name = lastName(node.callee);
  return isSharedObjectGetter(name) || (isSignalName(name) && !isMakerName(name) && node.arguments.length === 0)
    ? [node]
    : [];
}

/** The values that `host` itself gives to `place`, or to the object that holds it; nothing if it gives none. */
function sourcesWithin(file: File, use: Node, place: Place, host: Node): Node[] | undefined {
  for (let at: Place | undefined = place; at && !at.node; at = at.parent) {
    const writes = regionsRunBy(file, host)
      .flatMap((region) => writesWithin(file, at, region))
      .filter(({ node }) => !["AssignmentPattern", "Property", "RestElement"].includes(node.type));
    const made = writes.filter(({ value }) => !value || !isNullish(value));
    // A function that only empties the field is letting the holder go.
    if (made.length === 0 && at.parent && writes.some(({ node }) => bodyAround(node) === host && precedes(node, use)))
      return [];
    if (made.length === 0) continue;
    const missing = factsAt(use).flatMap((fact) => missingIn(fact) ?? []);
    const sources = made
      .flatMap(({ value }) => (value ? branchesOf(value) : []))
      .filter((source) => !missing.some((absent) => isSamePlace(file, absent, source)));
    // A shallow copy is new, but what it holds is not.
    const copied = at === place ? [] : sources.flatMap((source) => copiedInto(file, source, place.key));
    if (!copied.some((source) => placeOf(file, source) === at)) return [...sources, ...copied];
  }
  return undefined;
}

/** Code that is given a controller, and does more with it than watch, is the only user of its signal. */
function isControlledHere(file: File, controller: Place | undefined): boolean {
  if (!controller || !isControllerName(controller.key) || isLongLived(file, controller)) return false;
  const taker = functionTaking(controller.root.variable);
  const isOnlyWatched = occurrencesOf(file, controller).every(
    (use) => lastName(accessOn(use) ?? use) === "signal" || consumerOf(use).type === "VariableDeclarator",
  );
  return !(isOnlyWatched && taker && isPublic(file, taker));
}
