import {
  decoratorsOf,
  isElement,
  isOneJob,
  isSignal,
  registrationAt,
  triggersOf,
  type Registration,
} from "../flow/index.js";
import {
  ENDING_METHODS,
  INJECTING_DECORATORS,
  isControllerName,
  isGetterName,
  isMakerName,
  isOutwardMember,
  isOwnElementName,
  isSharedObjectGetter,
  isSignalName,
  OWN_ELEMENT_MEMBERS,
  PIPERS,
} from "../platform/index.js";
import {
  accessOn,
  bodyAround,
  consumerOf,
  contains,
  factsAt,
  functionTaking,
  isModuleLevel,
  isNullish,
  lastName,
  methodCallOn,
  missingIn,
  passedTo,
  precedes,
  receiverOf,
  unwrap,
  type Call,
  type File,
  type FunctionNode,
  type Node,
} from "../syntax/index.js";
import {
  argumentFor,
  branchesOf,
  callSitesOf,
  copiedInto,
  definitionsOf,
  elementSource,
  externalName,
  hostOf,
  isAtOrBelow,
  isInConstructor,
  isInstance,
  isLongLived,
  isPublic,
  isSamePlace,
  lifetimeOf,
  mayBeSameObject,
  occurrencesOf,
  placeOf,
  regionsRunBy,
  resolved,
  restSourceOf,
  storedValues,
  writesOf,
  writesWithin,
  type Place,
} from "../values/index.js";

/** A holder is traced back through at most this many expressions, and looked for in this many uses. */
const MAX_STEPS = 32;
const MAX_USES = 200;

/** Whether the step at `node` destroys, closes or otherwise ends `holder`, or the object that it is part of. */
export function endsHolder(file: File, node: Node, holder: Node | undefined): boolean {
  if (!holder || node.type !== "CallExpression" || !ENDING_METHODS.has(lastName(node.callee))) return false;
  const method = lastName(node.callee);
  const receiver = receiverOf(node);
  const place = receiver && placeOf(file, receiver);
  if (!receiver || isInstance(place) || place?.external !== undefined) return false;
  if (method === "remove" ? node.arguments.length > 0 : isElement(file, receiver)) return false;
  const whole = unwrap(resolved(file, holder));
  const maker = whole.type === "CallExpression" ? receiverOf(whole) : undefined;
  return [holder, maker].some(
    (part) => part && (mayBeSameObject(file, receiver, part) || (place && isAtOrBelow(placeOf(file, part), place))),
  );
}

/** The uses of `holder`, where there are few enough to look through. */
function usesOf(file: File, holder: Node): readonly Node[] {
  const place = placeOf(file, holder);
  return place ? occurrencesOf(file, place).slice(0, MAX_USES) : [holder];
}

/** The listeners that are added to `holder`, or to the object that it is part of. */
export function listenersOn(file: File, holder: Node): Registration[] {
  const inner = unwrap(holder);
  const whole =
    inner.type === "MemberExpression" && !isInstance(placeOf(file, inner.object)) ? inner.object : undefined;
  return [...usesOf(file, holder), ...(whole ? usesOf(file, whole) : [])]
    .flatMap(chainOn)
    .flatMap((call) => registrationAt(file, call) ?? [])
    .filter(({ adds }) => adds);
}

function chainOn(use: Node): Call[] {
  const calls: Call[] = [];
  for (let call = methodCallOn(use); call; call = methodCallOn(call)) calls.push(call);
  return calls;
}

/** The ends of a pipe last as long as each other. */
export function isPiped(file: File, holder: Node): boolean {
  return usesOf(file, holder).some((use) =>
    [...chainOn(use), passedTo(use)?.call].some((call) => call && PIPERS.has(lastName(call.callee))),
  );
}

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
function lendersOf(file: File, node: Node): readonly Node[] {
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

/** Whether a component with this `start` was given `holder` or shares it, as opposed to making it or being it. */
export function isBorrowed(file: File, holder: Node, start: Node | undefined, seen = new Set<Node>()): boolean {
  const node = unwrap(holder);
  if (seen.has(node) || seen.size > MAX_STEPS) return false;
  seen.add(node);
  if (node.type === "CallExpression") {
    const owner = isGetterName(lastName(node.callee)) && node.arguments.length === 0 ? receiverOf(node) : undefined;
    return [...lendersOf(file, node), ...(owner ? [owner] : [])].some(
      (lender) => lender === node || isBorrowed(file, lender, start, seen),
    );
  }
  // Each member of `useStore().events` is as shared as the store.
  if (node.type === "MemberExpression" && !placeOf(file, node)) return isBorrowed(file, node.object, start, seen);
  for (let at = placeOf(file, node); at && !isInstance(at); at = at.parent) {
    if (OWN_ELEMENT_MEMBERS.has(at.key)) return false;
    if (at.external !== undefined && writesOf(file, at).length === 0) return isShared(placeOf(file, node));
    const taker = at.parent ? undefined : functionTaking(at.variable);
    if (taker && isOwnElementName(at.key)) return false;
    if (taker)
      return (
        isGivenTo(file, taker, start) ||
        argumentsFor(file, node, taker).some((given) => isBorrowed(file, given, start, seen))
      );
    const values = valuesGivenTo(file, at);
    if (values.length === 0 && (at.parent ? isOutwardMember(at.key) || isInjected(file, at) : isAmbient(at)))
      return true;
    if (lifetimeOf(file, at) === "module" && values.length > 0 && values.every(isModuleLevel) && !at.node) return true;
    if (values.length > 0)
      return values.every((value) => seen.has(unwrap(value)) || isBorrowed(file, value, start, seen));
  }
  return false;
}

function isAmbient({ variable }: Place): boolean {
  const declaration = variable?.defs[0]?.parent;
  return declaration?.type === "VariableDeclaration" && declaration.declare;
}

function isInjected(file: File, field: Place): boolean {
  return definitionsOf(file, field)
    .flatMap(decoratorsOf)
    .some(({ callee }) => INJECTING_DECORATORS.has(lastName(callee)));
}

function isShared(place: Place | undefined): boolean {
  return place !== undefined && !OWN_ELEMENT_MEMBERS.has(place.key);
}

/** A helper's parameter may be anything, also something that the component made. */
function isGivenTo(file: File, taker: FunctionNode, start: Node | undefined): boolean {
  return (
    isInConstructor(file, taker.body) ||
    (start !== undefined &&
      contains(taker, start) &&
      (taker !== start || !isMethod(taker) || triggersOf(file, taker).some(({ kind }) => kind === "start")))
  );
}

function argumentsFor(file: File, parameter: Node, helper: FunctionNode): Node[] {
  return callSitesOf(file, helper)
    .slice(0, MAX_STEPS)
    .flatMap((call) => argumentFor(file, parameter, call) ?? []);
}

function isMethod({ parent }: FunctionNode): boolean {
  return parent.type === "MethodDefinition" || parent.type === "Property" || parent.type === "CallExpression";
}

function valuesGivenTo(file: File, place: Place): Node[] {
  const declarator = place.variable?.defs[0]?.node;
  const whole = declarator?.type === "VariableDeclarator" && declarator.id.type === "ObjectPattern" && declarator.init;
  return (whole ? [whole] : storedValues(file, place).slice(0, MAX_STEPS))
    .flatMap(branchesOf)
    .filter((value) => !isNullish(value));
}
