import { operationsRunBy, operationsWithin, type Operation } from "../../src/analysis/collections/index.js";
import {
  isArrayRemoverName,
  KEYED_COLLECTIONS,
  POSITION_FINDERS,
  SHORTENERS,
} from "../../src/analysis/platform/index.js";
import {
  bodyAround,
  callsByName,
  callsNamed,
  consumerOf,
  contains,
  enclosingFunction,
  isDiscarded,
  isFunction,
  isLoop,
  lastName,
  receiverOf,
  within,
  type Call,
  type File,
  type FunctionNode,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  argumentFor,
  CALL_DEPTH,
  calleeOf,
  callSitesOf,
  constantOf,
  externalName,
  hostOf,
  instanceAbove,
  isInstance,
  isOfType,
  isSamePlace,
  occurrencesWithin,
  placeOf,
  readsBehind,
  regionsRunBy,
  resolved,
  type Place,
} from "../../src/analysis/values/index.js";
import { followsPause, isCurrentElement, walksFormerList, type Walk } from "./walks.js";

/** The calls that may shorten an array: directly, or through one of the file's functions. */
export function arrayRemovals(file: File): Call[] {
  const direct = callsNamed(file, [...SHORTENERS, ...[...callsByName(file).keys()].filter(isArrayRemoverName)]);
  const helpers = new Set(direct.map(hostOf).filter(isFunction));
  for (const helper of [...helpers])
    for (const call of callSitesOf(file, helper)) helpers.add(enclosingFunction(call) ?? helper);
  return [...direct, ...[...helpers].flatMap((helper) => callSitesOf(file, helper))];
}

/** Whether `call` shortens the array under the walk, so that the walk misses elements. */
export function shortensArray(file: File, walk: Walk, call: Call): boolean {
  const list = placeOf(file, walk.list);
  if (!list || walksFormerList(file, walk, list)) return false;
  const callee = calleeOf(file, call);
  const refills = (region: Node): boolean =>
    operationsWithin(file, list, region).some(({ effect }) => effect === "add");
  if (refills(walk.body) || (callee && refills(callee))) return false;
  const operations = operationsWithin(file, list, call).filter(({ site }) => site === call);
  if (callee && !regionsRunBy(file, callee).includes(hostOf(walk.node)) && isSameOwner(file, call, list))
    operations.push(...operationsDuringRound(file, walk, call, callee, list));
  return (
    operations.some((one) => leavesGap(file, one) && skipsElements(file, walk, one)) ||
    removesCurrentElsewhere(file, walk, call)
  );
}

/** What `callee` does to the list before the walk goes on: not in a later callback, nor after a wait that the walk skips. */
function operationsDuringRound(file: File, walk: Walk, call: Call, callee: FunctionNode, list: Place): Operation[] {
  const isAwaited = isLoop(walk.node) && consumerOf(call).type === "AwaitExpression";
  const runsInTime = (runner: FunctionNode, node: Node): boolean =>
    hostOf(node) === hostOf(runner.body) && (isAwaited || !followsPause(file, runner, node));
  const operationsOf = (runner: FunctionNode): Operation[] =>
    operationsWithin(file, list, runner).filter(({ site }) => runsInTime(runner, site));
  if (operationsRunBy(file, list, callee).length === 0) return [];
  const runners = new Set([callee]);
  for (let depth = 0; depth < CALL_DEPTH; depth++) {
    const calls = [...runners].flatMap((runner) =>
      within(file, runner, "CallExpression").filter((one) => runsInTime(runner, one)),
    );
    for (const next of calls.flatMap((one) => calleeOf(file, one) ?? [])) runners.add(next);
  }
  return [...runners].flatMap(operationsOf);
}

/** Whether an operation takes elements out and leaves others: `splice(i)` and `splice(i, length - i)` leave none after. */
export function leavesGap(file: File, { effect, name, node, value: count }: Operation): boolean {
  if (effect !== "remove" || node.type !== "CallExpression" || !SHORTENERS.has(name)) return false;
  if (name !== "splice") return true;
  if (!count || constantOf(file, count) === 0 || lastName(count) === "Infinity") return false;
  const list = receiverOf(node) ?? node;
  return !readsBehind(file, count, bodyAround(node)).some(
    (read) => read.type === "MemberExpression" && lastName(read) === "length" && isSamePlace(file, read.object, list),
  );
}

function skipsElements(file: File, walk: Walk, { name, key, node }: Operation): boolean {
  const { index, readsLength = false, body } = walk;
  const sought = key && contains(body, node) ? soughtBy(resolved(file, key)) : undefined;
  // Some other element may well lie ahead.
  if (sought) return isCurrentElement(file, walk, sought);
  if (!index) return true;
  const usesIndex = occurrencesWithin(file, index, body).some((use) => consumerOf(use).type === "MemberExpression");
  if (name !== "splice" || (key && constantOf(file, key) === 0)) return readsLength || (name !== "pop" && usesIndex);
  // Removing ahead of the index, or at an index that counts what has gone, skips nothing.
  return key && contains(body, node) ? placeOf(file, key) === index : usesIndex;
}

function soughtBy(position: Node): Node | undefined {
  const isSearch = position.type === "CallExpression" && POSITION_FINDERS.has(lastName(position.callee));
  return isSearch ? position.arguments[0] : undefined;
}

/** `removeItem(list, item)` from another file, called for its effect, can only change the list in place. */
function removesCurrentElsewhere(file: File, walk: Walk, call: Call): boolean {
  const callee = calleeOf(file, call);
  return (callee ? within(file, callee, "CallExpression") : [call]).some((removal) => {
    const [list, item] = removal.arguments;
    if (!list || !item || !isArrayRemoverName(lastName(removal.callee))) return false;
    const removed = callee ? argumentFor(file, item, call) : item;
    return (
      externalName(file, removal.callee) !== "" &&
      isDiscarded(removal) &&
      isSamePlace(file, list, walk.list) &&
      removed !== undefined &&
      isCurrentElement(file, walk, removed) &&
      !isOfType(file, walk.list, KEYED_COLLECTIONS)
    );
  });
}

/** `this.remove(x)` acts on this object's list, and `other.remove(x)` on another's. */
function isSameOwner(file: File, call: Call, list: Place): boolean {
  const receiver = receiverOf(call);
  return !instanceAbove(list) || !receiver || isInstance(placeOf(file, receiver));
}
