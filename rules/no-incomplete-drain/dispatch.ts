import {
  containersOf,
  isAnyElement,
  isEmptyCollection,
  operationsAt,
  operationsOn,
  operationsRunBy,
} from "../../src/analysis/collections/index.js";
import {
  isCallbackName,
  isListenerListName,
  isRemovalName,
  isSubscribingName,
} from "../../src/analysis/platform/index.js";
import {
  append,
  callsNamed,
  choiceAround,
  contains,
  enclosingFunction,
  functionTaking,
  isDiscarded,
  isFunction,
  lastName,
  precedes,
  propertyBinding,
  receiverOf,
  unwrap,
  within,
  type Call,
  type File,
  type FunctionNode,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  argumentFor,
  callSitesOf,
  functionReturning,
  hostOf,
  isLongLived,
  nameOf,
  originsOf,
  placeOf,
  readsIn,
  writesWithin,
  type Place,
} from "../../src/analysis/values/index.js";
import { leavesGap } from "./arrays.js";
import { movesOnAfter } from "./next-round.js";
import { isCurrentElement, walksAround, walksFormerList, type Walk } from "./walks.js";

/** A walk that calls listeners out of an array which one of them can splice meanwhile. */
export interface Dispatch {
  readonly walk: Walk;
  readonly call: Call;
  readonly splice: Node;
}

export function* unsafeDispatches(file: File): Iterable<Dispatch> {
  const seen = new Set<Node>();
  for (const [list, splices] of unsubscriptionsByList(file)) {
    for (const [walk, call] of listenerCalls(file, list)) {
      if (seen.has(walk.node) || walksFormerList(file, walk, list) || !movesOnAfter(file, walk, call)) continue;
      const splice = splices.find((one) => !contains(walk.node, one) && !knowsOfDispatch(file, one, walk, list));
      seen.add(walk.node);
      if (splice) yield { walk, call, splice };
    }
  }
}

/** One list is taken to have no more ways to unsubscribe than this, which keeps the search linear. */
const MAX_SPLICES = 8;

function unsubscriptionsByList(file: File): Map<Place, Call[]> {
  const lists = new Map<Place, Call[]>();
  for (const { call, array } of splicesOf(file)) {
    if (!isUnsubscription(file, call)) continue;
    for (const list of containersOf(file, array))
      if (isLongLived(file, list) && (lists.get(list)?.length ?? 0) < MAX_SPLICES) append(lists, list, call);
  }
  return lists;
}

/** The calls that splice an array: themselves, or by passing it to a helper that does. */
function* splicesOf(file: File): Iterable<{ call: Call; array: Node }> {
  const helpers = new Set<FunctionNode>();
  for (const call of callsNamed(file, ["splice"])) {
    const array = receiverOf(call);
    if (!array || !operationsAt(file, array).some((one) => leavesGap(file, one))) continue;
    yield { call, array };
    const helper = functionTaking(placeOf(file, array)?.variable);
    if (!helper || helpers.has(helper)) continue;
    helpers.add(helper);
    for (const site of callSitesOf(file, helper)) yield { call: site, array: argumentFor(file, array, site) ?? site };
  }
}

/** In `off` and its like, or in a function that subscribing makes: a disposer, or the wrapper of `once`. */
function isUnsubscription(file: File, splice: Call): boolean {
  const host = hostOf(splice);
  if (!isFunction(host)) return false;
  const maker = enclosingFunction(host);
  const makerName = maker ? nameOf(file, maker) : "";
  return isRemovalName(nameOf(file, host)) || isSubscribingName(makerName) || makerName === "once";
}

function* listenerCalls(file: File, list: Place): Iterable<[Walk, Call]> {
  const isNamedSo = isListenerListName((isAnyElement(list) ? list.parent : list).key);
  const readers = new Set(operationsOn(file, list).flatMap(({ node }) => enclosingFunction(node) ?? []));
  for (const call of [...readers].flatMap((reader) => within(file, reader, "CallExpression"))) {
    const walk = walksAround(file, call).find(
      (one) => containersOf(file, one.list).includes(list) && callsElement(file, one, call, isNamedSo),
    );
    if (walk) yield [walk, call];
  }
}

/** `listener()` or `entry.callback.call(…)`. A function that is asked for a result is a listener only by its list's name. */
function callsElement(file: File, walk: Walk, call: Call, isListenerList: boolean): boolean {
  const result = choiceAround(call);
  const isForEach = walk.node.type === "CallExpression" && lastName(walk.node.callee) === "forEach";
  const isForEffect = isDiscarded(result) || (isForEach && functionReturning(result) === walk.body);
  if (!isForEffect && !isListenerList) return false;
  const name = lastName(call.callee);
  const called = unwrap(((name === "call" || name === "apply") && receiverOf(call)) || call.callee);
  if (isCurrentElement(file, walk, called)) return true;
  const holder = called.type === "MemberExpression" ? called.object : propertyBinding(file, called)?.parent;
  if (!holder || !isCurrentElement(file, walk, holder)) return false;
  return isCallbackName(lastName(called)) || (isListenerList && isForEffect);
}

/** A removal that copies the list first, waits for a flag of the dispatch, or moves its index, is safe. */
function knowsOfDispatch(file: File, splice: Node, walk: Walk, list: Place): boolean {
  const remover = hostOf(splice);
  const holder = isAnyElement(list) ? list.parent : list;
  const isCopiedFirst = operationsRunBy(file, holder, remover).some(
    ({ effect, site, value }) =>
      (effect === "replace" || effect === "store") &&
      !precedes(splice, site) &&
      !(value && originsOf(file, value).some((origin) => isEmptyCollection(file, origin))),
  );
  const dispatcher = hostOf(walk.node);
  const isSetByDispatch = (place: Place | undefined): boolean =>
    place !== undefined &&
    place !== holder &&
    !place.isElement &&
    isLongLived(file, place) &&
    writesWithin(file, place, dispatcher).length > 0;
  return isCopiedFirst || readsIn(file, remover).some((read) => isSetByDispatch(placeOf(file, read)));
}
