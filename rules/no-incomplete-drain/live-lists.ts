import {
  ARRAYS,
  CHILD_LIST,
  COMMON_LIST_NAMES,
  DOM_ONLY_METHODS,
  isElementType,
  LIVE_LISTS,
  MATCH_LIST,
  NODE_MOVERS,
  OUTERMOST_CHILDREN,
  STORAGE,
  type LiveList,
} from "../../src/analysis/platform/index.js";
import {
  callsNamed,
  isFunction,
  isLoop,
  lastName,
  propertyBinding,
  receiverOf,
  unwrap,
  variableOf,
  type Call,
  type File,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  aliasedExpression,
  isAlways,
  isOfType,
  placeOf,
  readsBehind,
  resolved,
  typeOf,
} from "../../src/analysis/values/index.js";
import { isCurrentElement, isSameThing, type Walk } from "./walks.js";

const REMOVING_METHODS = new Set([...LIVE_LISTS.flatMap(({ removers }) => [...removers]), ...NODE_MOVERS]);

export function liveListRemovals(file: File): Call[] {
  return callsNamed(file, REMOVING_METHODS);
}

/** Whether `call` takes an element out of the platform's list under the walk. */
export function shortensLiveList(file: File, walk: Walk, call: Call): boolean {
  const method = lastName(call.callee);
  const receiver = receiverOf(call);
  const list = receiver && REMOVING_METHODS.has(method) && liveListUnder(file, walk, method);
  if (!list) return false;
  if (list === CHILD_LIST || list === MATCH_LIST) return takesNodeOut(file, walk, call, receiver, list);
  const [removed] = call.arguments;
  return (
    list.removers.has(method) &&
    (list !== STORAGE || walk.index !== undefined) &&
    isListOrOwner(file, walk, receiver) &&
    removed !== undefined &&
    namesCurrent(file, walk, removed)
  );
}

/** The expression that gives the list, behind any name for it. */
function sourceOf(file: File, { list }: Walk): Node {
  return aliasedExpression(file, list) ?? resolved(file, list);
}

function liveListUnder(file: File, walk: Walk, method: string): LiveList | undefined {
  const source = sourceOf(file, walk);
  const place = placeOf(file, source);
  const name = memberGiving(file, source);
  const byName = LIVE_LISTS.find(({ names }) => names.has(name) || names.has(place?.external ?? ""));
  const canShrink = (list: LiveList): boolean =>
    list.removers.has(method) || (list === MATCH_LIST && method === "remove");
  if (!byName) return LIVE_LISTS.filter(canShrink).find(({ types }) => isOfType(file, walk.list, types));
  const isOther = isOfType(file, walk.list, ARRAYS) || (COMMON_LIST_NAMES.has(name) && isOtherTree(file, walk, method));
  return isOther ? undefined : byName;
}

/** The member or method that gives the list. A variable's own name does not count: it may be any list. */
function memberGiving(file: File, source: Node): string {
  if (source.type === "CallExpression") return lastName(source.callee);
  const binding = propertyBinding(file, source);
  if (binding) return lastName(binding.key);
  const place = placeOf(file, source);
  return place?.variable ? "" : (place?.key ?? lastName(source));
}

/** The DOM's `children` has no `forEach`, and only some of its methods' names are its own. */
function isOtherTree(file: File, walk: Walk, method: string): boolean {
  if (walk.node.type === "CallExpression") return true;
  if (DOM_ONLY_METHODS.has(method)) return false;
  const source = sourceOf(file, walk);
  const isOfElement =
    source.type === "MemberExpression" && isAlways(typeOf(file, source.object), ({ name }) => isElementType(name));
  if (isOfElement) return false;
  return (
    NODE_MOVERS.has(method) || isAlways(typeOf(file, walk.list), ({ name }) => name !== "" && !name.startsWith("HTML"))
  );
}

function takesNodeOut(file: File, walk: Walk, call: Call, receiver: Node, list: LiveList): boolean {
  const method = lastName(call.callee);
  const [given] = call.arguments;
  if (!given) return method === "remove" && isCurrentElement(file, walk, receiver);
  if (method === "remove" && lastName(receiver) === "classList") return dropsMatchedClass(file, walk, receiver, given);
  if (walk.index && placeOf(file, given) === walk.index)
    return list.removers.has(method) && isListOrOwner(file, walk, receiver);
  if (method !== "removeChild" && !(list === CHILD_LIST && NODE_MOVERS.has(method))) return false;
  return isCurrentElement(file, walk, given) || (walk.readsLength === true && isOutermostChild(file, walk, given));
}

/** `element.classList.remove("open")` in a walk over `getElementsByClassName("open")`. */
function dropsMatchedClass(file: File, walk: Walk, classes: Node, dropped: Node): boolean {
  const [source, access] = [sourceOf(file, walk), unwrap(classes)];
  const matched =
    source.type === "CallExpression" && lastName(source.callee) === "getElementsByClassName" && source.arguments[0];
  return (
    !!matched &&
    isSameThing(file, resolved(file, matched), resolved(file, dropped)) &&
    access.type === "MemberExpression" &&
    isCurrentElement(file, walk, access.object)
  );
}

function isOutermostChild(file: File, walk: Walk, node: Node): boolean {
  const access = unwrap(node);
  return (
    access.type === "MemberExpression" &&
    OUTERMOST_CHILDREN.has(lastName(access)) &&
    isListOrOwner(file, walk, access.object)
  );
}

function isListOrOwner(file: File, walk: Walk, node: Node): boolean {
  const source = sourceOf(file, walk);
  if (isSameThing(file, node, walk.list) || isSameThing(file, node, source)) return true;
  if (source.type === "MemberExpression") return isSameThing(file, node, source.object);
  const owner = placeOf(file, source)?.parent;
  return owner !== undefined && owner === placeOf(file, node);
}

/** Whether `node` is computed from the walk's element, key or index. */
function namesCurrent(file: File, walk: Walk, node: Node): boolean {
  const head = isLoop(walk.node) ? "left" in walk.node && walk.node.left : isFunction(walk.body) && walk.body;
  return readsBehind(file, node, walk.body).some((read) => {
    const definition = variableOf(file, read)?.defs[0];
    const isBoundByWalk = head && definition && (definition.node === head || definition.parent === head);
    return (
      isBoundByWalk ||
      (walk.index !== undefined && placeOf(file, read) === walk.index) ||
      isCurrentElement(file, walk, read)
    );
  });
}
