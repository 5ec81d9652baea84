import {
  eventNameOf,
  isNodeEmitter,
  isPageObject,
  settlerKind,
  type Registration,
} from "../../src/analysis/flow/index.js";
import { ADDERS, REMOVERS } from "../../src/analysis/platform/index.js";
import {
  bodyAround,
  callOf,
  contains,
  functionTaking,
  isFunction,
  isNullish,
  lastName,
  passedTo,
  remembered,
  textOf,
  unwrap,
  type File,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  calleeOf,
  constantOf,
  declaredTypeOf,
  definitionsOf,
  elementSource,
  externalName,
  functionAt,
  globalObject,
  instanceAbove,
  isAlways,
  isInstance,
  isPrimitive,
  isPrivate,
  isPublic,
  lifetimeOf,
  makesFunction,
  mayBeSameObject,
  occurrencesOf,
  optionOf,
  originsOf,
  placeOf,
  present,
  resolved,
  storedValues,
  writeTo,
  type Place,
  type Type,
} from "../../src/analysis/values/index.js";

/** `maybe` keeps the rule quiet in both directions: it is neither a leak nor a mismatch. */
export type Agreement = "same" | "maybe" | "different";
export type Part = "listener" | "event" | "target" | "capture";

export function compare(file: File, addition: Registration, removal: Registration): Record<Part, Agreement> {
  return {
    listener: compareListeners(file, addition.listener, removal.listener),
    event: compareEvents(file, addition, removal),
    target: compareTargets(file, addition, removal),
    capture: compareCapture(file, addition, removal),
  };
}

export function isSurePair(file: File, addition: Registration, other: Registration): boolean {
  return Object.values(compare(file, addition, other)).every((agreement) => agreement === "same");
}

export function mayUndo(file: File, addition: Registration, removal: Registration): boolean {
  return (
    compareEvents(file, addition, removal) !== "different" &&
    !Object.values(compare(file, addition, removal)).includes("different")
  );
}

/** Whether it is known which function `listener` is; a parameter or a table's entry could be any. */
export const isKnownListener = remembered((file, listener: Node): boolean => {
  const place = placeOf(file, listener);
  if (!place) return makesFunction(file, listener);
  if (unwrap(listener).type === "ThisExpression") return true;
  const values = storedValues(file, place);
  if (values.length === 0)
    return settlerKind(file, listener) !== undefined || (isInstance(place.parent) && !place.isElement);
  const isMade = (value: Node): boolean =>
    isFunction(value) || value.type === "ObjectExpression" || ("callee" in value && !elementSource(file, value));
  return !place.isElement && values.every((value) => isMade(value) || isKnownListener(file, value));
}, false);

function compareListeners(file: File, added: Node | undefined, removed: Node | undefined): Agreement {
  if (!added || !removed) return "maybe";
  if (mayBeSameObject(file, added, removed)) return "same";
  // A plain function's `this` may be any object, also the one that added the listener.
  const [one, other] = [placeOf(file, added), placeOf(file, removed)];
  if (instanceAbove(one) && instanceAbove(other) && one?.key === other?.key) return "maybe";
  if (makesFunction(file, added) || makesFunction(file, removed)) return "different";
  const isPassedIn = (listener: Node): boolean =>
    functionTaking(placeOf(file, listener)?.variable) !== undefined || externalName(file, listener) !== "";
  if ((isPassedIn(removed) && staysHome(file, added)) || (isPassedIn(added) && staysHome(file, removed)))
    return "different";
  return isKnownListener(file, added) && isKnownListener(file, removed) ? "different" : "maybe";
}

/** Whether a listener is a local function that is only called, added and removed, so that no parameter or import holds it. */
const staysHome = remembered((file, listener: Node): boolean => {
  const place = placeOf(file, listener);
  if (!place || place.parent || !functionAt(file, place) || !isPrivate(file, place)) return false;
  return occurrencesOf(file, place).every((use) => {
    const call = passedTo(use)?.call;
    if (call?.type !== "CallExpression") return callOf(use) ?? writeTo(use);
    const method = lastName(call.callee);
    return (ADDERS.has(method) || REMOVERS.has(method)) && !calleeOf(file, call);
  });
}, false);

function compareEvents(file: File, addition: Registration, removal: Registration): Agreement {
  if (addition.family !== removal.family) return removal.listener ? "different" : "maybe";
  if (!addition.event || !removal.event) return addition.event === removal.event ? "same" : "maybe";
  const [added, removed] = [eventNameOf(file, addition), eventNameOf(file, removal)];
  if (added && added === removed) return "same";
  if (added && removed)
    return sharesJQueryName(added, removed) && !isNodeEmitter(file, addition.target) ? "maybe" : "different";
  if (textOf(file, resolved(file, addition.event)) === textOf(file, resolved(file, removal.event))) return "same";
  const [first, second] = [placeOf(file, addition.event), placeOf(file, removal.event)];
  if (first && first === second) return "same";
  const areMembersOfOneTable =
    first?.parent && first.parent === second?.parent && !first.isElement && !second.isElement;
  return areMembersOfOneTable && ["module", "global"].includes(lifetimeOf(file, first)) ? "different" : "maybe";
}

/** jQuery takes lists of names, and removes by a name's `.namespace`. */
function sharesJQueryName(added: string, removed: string): boolean {
  const parts = (names: string): string[] => names.split(/ |(?=\.)/);
  const isListOrNamespace =
    `${added}${removed}`.includes(" ") || added.startsWith(".") || removed.lastIndexOf(".") <= 0;
  return isListOrNamespace && parts(added).some((name) => parts(removed).includes(name));
}

export function targetPlaceOf(file: File, { target }: Registration): Place | undefined {
  return target ? placeOf(file, target) : globalObject(file);
}

/** Each call of `matchMedia` makes a new list. */
export function isMadeOnTheSpot(target: Node | undefined): boolean {
  const node = target && unwrap(target);
  return node?.type === "CallExpression" && lastName(node.callee) === "matchMedia";
}

export function compareTargets(file: File, first: Registration, second: Registration): Agreement {
  const [one, other] = [targetPlaceOf(file, first), targetPlaceOf(file, second)];
  if (one && one === other) return "same";
  if (isMadeOnTheSpot(first.target) || isMadeOnTheSpot(second.target)) return "different";
  const isWrittenAlike =
    !!first.target && !!second.target && textOf(file, first.target) === textOf(file, second.target);
  if ((!one && isWrittenAlike) || (first.target && second.target && mayBeSameObject(file, first.target, second.target)))
    return "same";
  // Two classes may well hold one object, and code that gives two things one name takes them for the same.
  const isAcrossOwners = instanceAbove(one) && instanceAbove(other) && instanceAbove(one) !== instanceAbove(other);
  const isNamedAlike = isWrittenAlike || (one?.key === other?.key && one?.key !== "current");
  const mayBeOnePage =
    [first, second].every(({ target }) => isPageObject(file, target)) &&
    (one?.external === undefined || other?.external === undefined);
  // What is passed as the old target now was passed as the new one before.
  const areBothPassed = [one, other].every((place) => functionTaking(place?.root.variable));
  if (isAcrossOwners || isNamedAlike || mayBeOnePage || areBothPassed) return "maybe";
  return [one, other].every((place) => isFixedFor(file, place, [first.call, second.call])) ? "different" : "maybe";
}

/** Whether `place` stands for one and the same object at all of `sites`. */
function isFixedFor(file: File, place: Place | undefined, sites: readonly Node[]): boolean {
  if (!place || place.isElement || place.key === "target" || place.key === "currentTarget") return false;
  if (definitionsOf(file, place).some((member) => "kind" in member && member.kind === "get")) return false;
  const declaration = place.root.variable?.defs[0]?.name;
  if (!declaration || instanceAbove(place)) return true;
  return sites.every((site) => contains(bodyAround(declaration), site)) && !elementSource(file, declaration);
}

function compareCapture(file: File, addition: Registration, removal: Registration): Agreement {
  if (!addition.options && !removal.options) return "same";
  const [added, removed] = [captureOf(file, addition), captureOf(file, removal)];
  if (!removal.listener) return "maybe";
  if (added === undefined && !removal.options) return takesAnyOptions(file, addition) ? "different" : "maybe";
  if (added === undefined || removed === undefined) return "maybe";
  if (added === removed) return "same";
  if (typeof added === "boolean" && typeof removed === "boolean") return "different";
  // A flag that is passed to only one of the two calls breaks the removal whenever it is set.
  return added === false || removed === false ? "different" : "maybe";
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

/** Whether the options are a caller's own, and so may ask for `capture`. */
function takesAnyOptions(file: File, { options }: Registration): boolean {
  return (options ? originsOf(file, options) : []).some((origin) => {
    const taker = functionTaking(placeOf(file, origin)?.variable);
    const mayCapture = (type: Type): boolean => type.memberNames?.()?.includes("capture") ?? true;
    return taker !== undefined && isPublic(file, taker) && present(declaredTypeOf(file, origin)).some(mayCapture);
  });
}
