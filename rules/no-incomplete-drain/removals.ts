import { operationsRunBy, operationsWithin, type Operation } from "../../src/analysis/collections/index.js";
import {
  ARRAYS,
  KEYED_COLLECTIONS,
  LIVE_LIST_REMOVERS,
  LIVE_LISTS,
  nameWith,
  setOf,
} from "../../src/analysis/platform/index.js";
import {
  bodyAround,
  callsByName,
  callsNamed,
  consumerOf,
  contains,
  enclosingFunction,
  isFunction,
  lastName,
  precedes,
  receiverOf,
  textOf,
  unwrap,
  within,
  type Call,
  type File,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  aliasedExpression,
  argumentFor,
  calleeOf,
  callSitesOf,
  constantOf,
  elementSource,
  externalName,
  hostOf,
  ingredientsOf,
  instanceAbove,
  isAlways,
  isInstance,
  isOfType,
  isSamePlace,
  occurrencesWithin,
  placeOf,
  readsIn,
  regionsRunBy,
  resolved,
  typeOf,
  writesWithin,
  type Place,
} from "../../src/analysis/values/index.js";
import type { Walk } from "./walks.js";

const SHORTENERS = setOf("splice shift pop");
const isArrayRemoverName = nameWith("remove|pull");

function isShortening(file: File, { effect, name, node }: Operation): boolean {
  return (
    effect === "remove" &&
    SHORTENERS.has(name) &&
    node.type === "CallExpression" &&
    (name !== "splice" || (node.arguments.length === 2 && constantOf(file, node.arguments[1] as Node) !== 0))
  );
}

/** The calls that may shorten some list: directly, in the DOM, or through one of the file's functions. */
export function candidateRemovals(file: File): Call[] {
  const direct = callsNamed(file, [
    ...SHORTENERS,
    ...[...LIVE_LIST_REMOVERS.values()].flatMap((names) => [...names]),
    "appendChild",
    ...[...callsByName(file).keys()].filter(isArrayRemoverName),
  ]);
  const helpers = new Set(direct.map(hostOf).filter(isFunction));
  for (const helper of [...helpers])
    for (const call of callSitesOf(file, helper)) helpers.add(enclosingFunction(call) ?? helper);
  return [...new Set([...direct, ...[...helpers].flatMap((helper) => callSitesOf(file, helper))])];
}

/** Whether `call` shortens the array under the walk, so that the walk misses elements. */
export function shortensArray(file: File, walk: Walk, call: Call): boolean {
  const place = placeOf(file, walk.list);
  const callee = calleeOf(file, call);
  if (!place || isStaleAlias(file, walk, place)) return false;
  const operations = operationsWithin(file, place, call).filter(({ site }) => site === call);
  if (callee && !regionsRunBy(file, callee).includes(hostOf(walk.node)) && isSameOwner(file, call, place))
    operations.push(...operationsRunBy(file, place, callee));
  const refills = (region: Node): boolean =>
    operationsWithin(file, place, region).some(({ effect }) => effect === "add");
  if (refills(walk.body) || (callee && refills(callee))) return false;
  return (
    operations.some((one) => isShortening(file, one) && skipsElements(file, walk, one)) ||
    removesCurrentElsewhere(file, walk, call, place)
  );
}

/** `removeItem(list, item)` from another file, called for its effect, can only change the list in place. */
function removesCurrentElsewhere(file: File, walk: Walk, call: Call, list: Place): boolean {
  const callee = calleeOf(file, call);
  const isCurrent = (node: Node | undefined): boolean =>
    node !== undefined && placeOf(file, elementSource(file, node) ?? call) === list;
  const removals = callee ? within(file, callee, "CallExpression") : [call];
  return removals.some((removal) => {
    const [first, second] = removal.arguments;
    return (
      isArrayRemoverName(lastName(removal.callee)) &&
      externalName(file, removal.callee) !== "" &&
      consumerOf(removal).type === "ExpressionStatement" &&
      first !== undefined &&
      second !== undefined &&
      placeOf(file, first) === list &&
      isCurrent(callee ? argumentFor(file, second, call) : second) &&
      !isOfType(file, walk.list, KEYED_COLLECTIONS)
    );
  });
}

/** `this.remove(x)` acts on this object's list, and `other.remove(x)` on another's. */
function isSameOwner(file: File, call: Call, list: Place): boolean {
  const receiver = receiverOf(call);
  return !instanceAbove(list) || !receiver || isInstance(placeOf(file, receiver));
}

/** `const old = this.items; this.items = [];` walks a list that the field no longer holds. */
function isStaleAlias(file: File, { node }: Walk, place: Place): boolean {
  return (
    place.parent !== undefined &&
    writesWithin(file, place, bodyAround(node)).some((write) => !precedes(node, write.node))
  );
}

function skipsElements(file: File, { index, readsLength, body, list }: Walk, { name, key, node }: Operation): boolean {
  const search = key && contains(body, node) && resolved(file, key);
  const sought =
    search && search.type === "CallExpression" && lastName(search.callee) === "indexOf" && search.arguments[0];
  // Some other element may well lie ahead.
  if (sought && !isSamePlace(file, elementSource(file, sought) ?? node, list)) return false;
  if (!index) return true;
  const usesIndex = occurrencesWithin(file, index, body).some((use) => consumerOf(use).type === "MemberExpression");
  if (name !== "splice" || (key && constantOf(file, key) === 0)) return readsLength || (name !== "pop" && usesIndex);
  if (!key || !contains(body, node)) return usesIndex;
  // Removing ahead of the index, or at an index that counts what has gone, skips nothing.
  return placeOf(file, key) === index || Boolean(sought);
}

/** Whether `call` takes the current element out of the live DOM list under the walk. */
export function shortensLiveList(file: File, walk: Walk, call: Call): boolean {
  const list = aliasedExpression(file, walk.list) ?? resolved(file, walk.list);
  const access = list.type === "CallExpression" ? unwrap(list.callee) : list;
  const name = placeOf(file, list)?.key ?? lastName(access);
  // A variable of that name may be any list.
  const kind = access.type === "MemberExpression" || placeOf(file, list)?.parent ? LIVE_LISTS.get(name) : undefined;
  const method = lastName(call.callee);
  const receiver = receiverOf(call);
  if (
    !kind ||
    !receiver ||
    !(
      LIVE_LIST_REMOVERS.get(kind)?.has(method) ||
      (kind === "nodes" && method === "appendChild" && name.startsWith("child"))
    )
  )
    return false;
  if (isOfType(file, walk.list, ARRAYS) || !isDomList(file, walk, name, method)) return false;
  const isCurrent = (node: Node): boolean =>
    (walk.index !== undefined && placeOf(file, node) === walk.index) ||
    ingredientsOf(file, node, walk.body).some((part) =>
      [part, ...readsIn(file, part)].some(
        (read) =>
          isSamePlace(file, elementSource(file, read) ?? call, walk.list) ||
          textOf(file, elementSource(file, read) ?? call) === textOf(file, walk.list),
      ),
    );
  const [removed] = call.arguments;
  if (!removed)
    return (
      kind === "nodes" &&
      placeOf(file, receiver)?.key !== "classList" &&
      elementSource(file, receiver) !== undefined &&
      isCurrent(receiver)
    );
  if (method === "remove" && kind === "nodes") return name === "options" && isCurrent(removed);
  const isFirst = walk.readsLength && /^(?:first|last)(?:Element)?Child$/.test(lastName(removed));
  return (
    isFirst ||
    (isCurrent(removed) &&
      (kind !== "nodes" ||
        elementSource(file, removed) !== undefined ||
        (walk.index !== undefined && placeOf(file, removed) === walk.index)))
  );
}

/** Other trees have `children` too, and only the DOM's has no `forEach`. */
function isDomList(file: File, { node, list }: Walk, name: string, method: string): boolean {
  if (name !== "children" && name !== "rows" && name !== "options") return true;
  return (
    node.type !== "CallExpression" &&
    (method !== "remove" || !isAlways(typeOf(file, list), ({ name: type }) => type !== "" && !type.startsWith("HTML")))
  );
}
