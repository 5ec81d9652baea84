import { operationsOn } from "../collections/index.js";
import { hookCalledBy, isChainLink, isTeardownHook, triggersOf } from "../flow/index.js";
import {
  HANDLE_LISTS,
  isAdoptingName,
  isReactHookName,
  isReleasingName,
  REF_MEMBERS,
  SELF_RETURNING_METHODS,
} from "../platform/index.js";
import {
  accessOn,
  callOf,
  consumerOf,
  contains,
  isComparison,
  isFunction,
  isTested,
  lastName,
  methodCallOn,
  passedTo,
  receiverOf,
  remembered,
  within,
  wrapped,
  type File,
  type FunctionNode,
  type Member,
  type Node,
} from "../syntax/index.js";
import {
  accessesNamed,
  accessibilityOf,
  classAt,
  definitionsOf,
  functionReturning,
  instanceAbove,
  isInstance,
  lifetimeOf,
  occurrencesOf,
  placeOf,
  runsInPlace,
  storedHome,
  storedValues,
  writeTo,
  type Place,
} from "../values/index.js";
import type { Handle } from "./model.js";

/** What becomes of the value that an acquisition gives. */
export interface Custody {
  /** The longest-lived place that holds it. */
  readonly handle: Handle | undefined;
  /** Every expression that may stand for it. */
  readonly uses: readonly Node[];
  readonly releases: readonly Node[];
  readonly transfers: readonly Node[];
}

/** A handle with more uses than this counts as handed over, which keeps the work linear. */
const MAX_USES = 200;

/** Follows the value of `made` through variables and fields. `releaseAt` gives the release that a use is part of. */
export function custodyOf(file: File, made: Node, releaseAt: (use: Node) => Node | undefined): Custody {
  const uses = new Set([made]);
  const handles: Handle[] = [];
  const [releases, transfers, loans]: [Node[], Node[], Node[]] = [[], [], []];
  for (const use of uses) {
    const release = releaseAt(use) ?? releasingWalkOver(file, use);
    const fate = release ? undefined : fateOf(file, use);
    if (release) releases.push(release);
    else if (fate === "transferred") transfers.push(use);
    else if (fate === "lent") loans.push(use);
    else if (fate && "type" in fate) uses.add(fate);
    else if (fate && !handles.some(({ place }) => place === fate.place)) {
      const occurrences = occurrencesOf(file, fate.place);
      if (uses.size + occurrences.length > MAX_USES) return { handle: fate, uses: [], releases: [], transfers: [made] };
      handles.push(fate);
      for (const occurrence of occurrences) if (!writeTo(occurrence)) uses.add(occurrence);
      if (fate.store.type === "AssignmentExpression") uses.add(fate.store);
      if (isOpenToOthers(file, fate.place)) loans.push(use);
    }
  }
  const handle =
    handles.find(({ place }) => instanceAbove(place) ?? REF_MEMBERS.has(place.key)) ??
    handles.findLast(({ place }) => !place.parent) ??
    handles[0];
  // Code that releases a thing itself only lends it to the functions that it passes it to.
  return { handle, uses: [...uses], releases, transfers: releases.length > 0 ? transfers : [...transfers, ...loans] };
}

/** `[first, second].forEach((one) => one.unsubscribe())`, and the same as a loop. */
function releasingWalkOver(file: File, use: Node): Node | undefined {
  let walk = consumerOf(use);
  if (walk.type !== "ArrayExpression") return undefined;
  for (let call = methodCallOn(walk); call; call = methodCallOn(call)) walk = call;
  if (consumerOf(walk).type === "ForOfStatement") walk = consumerOf(walk);
  const releases =
    walk.type !== "ArrayExpression" && within(file, walk, "Identifier").some(({ name }) => isReleasingName(name));
  return releases ? walk : undefined;
}

/** What one use does with the value: gives it to a larger expression, stores it, parts with it, or nothing. */
function fateOf(file: File, use: Node): Node | Handle | "transferred" | "lent" | undefined {
  const consumer = consumerOf(use);
  const method = methodCallOn(use);
  if (isChainLink(method)) return "transferred";
  if (method) return SELF_RETURNING_METHODS.has(lastName(method.callee)) ? method : undefined;
  if (isTested(use) || isComparison(consumer) || accessOn(use) || callOf(use)) return undefined;
  const parameter = isFunction(consumer) && consumer.body !== wrapped(use) ? placeOf(file, use) : undefined;
  if (parameter) return { place: parameter, store: use };
  const returner = functionReturning(use);
  if (returner) return isResultDropped(file, returner) ? undefined : "transferred";
  switch (consumer.type) {
    case "AwaitExpression":
    case "ConditionalExpression":
    case "LogicalExpression":
    case "SequenceExpression":
      return consumer;
    case "VariableDeclarator":
    case "AssignmentExpression":
    case "PropertyDefinition": {
      const place = storedHome(file, use);
      const isUsing = consumer.type === "VariableDeclarator" && ["using", "await using"].includes(consumer.parent.kind);
      return place && !place.isElement && !isUsing ? { place, store: consumer } : "transferred";
    }
    case "CallExpression":
      if (!isAdoptingName(lastName(consumer.callee))) return "lent";
      return isNeverRead(file, placeOf(file, receiverOf(consumer) ?? consumer)) ? undefined : "transferred";
    case "ArrayExpression":
      return isInputsOfHook(consumer) ? undefined : "transferred";
    case "ExpressionStatement":
    case "UnaryExpression":
    case "TemplateLiteral":
      return undefined;
    default:
      return "transferred";
  }
}

/** A list of an object's own that is only ever added to releases nothing. */
const isNeverRead = remembered((file, list: Place | undefined): boolean => {
  if (!list || !isInstance(list.parent) || accessibilityOf(file, list) === "protected" || isOpenToOthers(file, list))
    return false;
  const isPlain = storedValues(file, list).every(
    (value) =>
      value.type === "ArrayExpression" || (value.type === "NewExpression" && HANDLE_LISTS.has(lastName(value.callee))),
  );
  const mayBeBaseClasses = classAt(list.root)?.superClass && accessibilityOf(file, list) !== "private";
  const operations = operationsOn(file, list);
  return (
    isPlain &&
    !mayBeBaseClasses &&
    storedValues(file, list).length > 0 &&
    operations.every((one) => one.effect === "add" || one.effect === "replace")
  );
}, false);

export function isInputsOfHook(list: Node): boolean {
  const passed = passedTo(list);
  return passed?.index === 1 && isReactHookName(lastName(passed.call.callee));
}

/** Whether all who run `method` ignore what it returns. */
export function isResultDropped(file: File, method: FunctionNode): boolean {
  const taker = passedTo(method)?.call;
  // Nothing calls what a clean-up returns: `() => unsubscribe` undoes nothing.
  const run = functionReturning(method);
  if (!taker) return run !== undefined && triggersOf(file, run).some(({ kind }) => kind === "hook");
  if (taker.type === "CallExpression" && isTeardownHook(taker)) return true;
  if (runsInPlace(method)) return lastName(taker.callee) === "forEach" || taker.type === "NewExpression";
  const hook = taker.type === "CallExpression" ? hookCalledBy(file, taker) : undefined;
  if (hook) return !hook.callsReturned || method.async;
  return triggersOf(file, method).some(({ kind }) => kind === "event") && wrapped(method) !== taker.arguments[0];
}

/** Whether code that this file does not show, or shows under another name, may release what `place` holds. */
function isOpenToOthers(file: File, place: Place): boolean {
  if (!place.parent) return false;
  if (accessesNamed(file, place.key).length <= MAX_USES && isReadUnderAnotherName(file, place)) return true;
  if (!instanceAbove(place))
    return !place.root.node && !REF_MEMBERS.has(place.key) && lifetimeOf(file, place) !== "module";
  // A field that a TypeScript class does not declare is its base class's.
  const isInherited =
    isInstance(place.parent) && classAt(place.root)?.superClass && definitionsOf(file, place).length === 0;
  return Boolean(isInherited) && !file.isJavaScript;
}

function isReadUnderAnotherName(file: File, place: Place): boolean {
  if (REF_MEMBERS.has(place.key)) return false;
  return accessesNamed(file, place.key).some(
    (access) => placeOf(file, access) !== place && !writeTo(access) && placeOf(file, access)?.parent?.key !== "$refs",
  );
}

/** Whether `place` is made anew by each call of `body`. */
export function isLocalTo(place: Place, body: Node): boolean {
  const declaration = place.root.variable?.defs[0]?.name;
  return !place.parent && declaration !== undefined && contains(body, declaration);
}

/** The call that passes `use` first to one of the named functions. */
export function passingTo(use: Node, functions: readonly string[]): Node | undefined {
  const passed = passedTo(use);
  return passed?.index === 0 && functions.includes(lastName(passed.call.callee)) ? passed.call : undefined;
}

/** `pool.release(client)`, `closeQuietly(handle)` and their like. */
export function releasingCallWith(use: Node): Node | undefined {
  const call = passedTo(use)?.call;
  return call && isReleasingName(lastName(call.callee)) ? call : undefined;
}

/** The call `use.closer()`, for one of `closers`; also the mention of a closer that is passed on to be called. */
export function closingAt(use: Node, closers: ReadonlySet<string>): Node | undefined {
  const access = accessOn(use);
  if (!access || !closers.has(memberName(access)) || isTested(access) || uncalledCloserAt(use, closers))
    return undefined;
  return callOf(access) ?? access;
}

/** The statement `use.closer;` or `use.closer.bind(use);`, which does nothing. */
export function uncalledCloserAt(use: Node, closers: ReadonlySet<string>): Node | undefined {
  const access = accessOn(use);
  if (!access || !closers.has(memberName(access))) return undefined;
  const binding = methodCallOn(access);
  const value = binding && lastName(binding.callee) === "bind" ? binding : access;
  return consumerOf(value).type === "ExpressionStatement" ? value : undefined;
}

function memberName(access: Member): string {
  const { property } = access;
  return property.type === "MemberExpression"
    ? `[${lastName(property.object)}.${lastName(property)}]`
    : lastName(access);
}
