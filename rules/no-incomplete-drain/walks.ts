import {
  directionOf,
  fillsGap,
  isAnyElement,
  isMutation,
  operationsWithin,
} from "../../src/analysis/collections/index.js";
import { FULL_VISITORS, ITERATOR_GETTERS } from "../../src/analysis/platform/index.js";
import {
  bodyAround,
  branchesAround,
  canRunWithout,
  comparisonsWithin,
  contains,
  isFunction,
  isLoop,
  lastName,
  passedTo,
  positionIn,
  precedes,
  receiverOf,
  remembered,
  textOf,
  unwrap,
  within,
  type File,
  type FunctionNode,
  type Loop,
  type Member,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  elementSource,
  ingredientsOf,
  isSamePlace,
  placeOf,
  runsInPlace,
  writesWithin,
  type Place,
  type Write,
} from "../../src/analysis/values/index.js";

/** A loop or `forEach` that goes up through a list. */
export interface Walk {
  readonly node: Node;
  readonly body: Node;
  readonly list: Node;
  /** Absent where an iterator keeps the position. */
  readonly index?: Place;
  /** The write that takes the index to the next element in each round. */
  readonly step?: Node;
  /** Whether the end is read anew in each round, rather than saved first. */
  readonly readsLength?: boolean;
}

/** The upward walks that are under way when `node` runs, innermost first. */
export function walksAround(file: File, node: Node): Walk[] {
  const walks: Walk[] = [];
  for (let at = node.parent; at; at = at.parent) {
    if (isFunction(at) && (!runsInPlace(at) || followsPause(file, at, node))) break;
    const walk = isLoop(at) ? loopWalk(file, at) : isFunction(at) && callbackWalk(at);
    if (walk && contains(walk.body, node)) walks.push(walk);
  }
  return walks;
}

/** What a callback does after an `await` comes when its caller has finished. */
export function followsPause(file: File, callback: FunctionNode, node: Node): boolean {
  const isPause = (passed: Node): boolean => passed.type === "AwaitExpression";
  return callback.async && !canRunWithout(file, positionIn(callback, node), isPause);
}

function callbackWalk(body: FunctionNode): Walk | undefined {
  const call = passedTo(body)?.call;
  const list = call?.type === "CallExpression" && FULL_VISITORS.has(lastName(call.callee)) && receiverOf(call);
  return list ? { node: call, body, list } : undefined;
}

const loopWalk = remembered((file, loop: Loop): Walk | undefined => {
  if ("right" in loop) return { node: loop, body: loop.body, list: iteratedBy(unwrap(loop.right)) };
  return (loop.test ? comparisonsWithin(file, loop.test) : [])
    .map(({ left, right }) => countedWalk(file, loop, left, right) ?? countedWalk(file, loop, right, left))
    .find(Boolean);
}, undefined);

function iteratedBy(source: Node): Node {
  const isIterator =
    source.type === "CallExpression" && ITERATOR_GETTERS.has(lastName(source.callee)) && source.arguments.length === 0;
  return (isIterator && receiverOf(source)) || source;
}

function countedWalk(file: File, loop: Loop, counter: Node, end: Node): Walk | undefined {
  const index = placeOf(file, counter);
  // A step on only some paths is the code holding its index back.
  const step = writesInRounds(file, loop, index).find(
    (write) => index && directionOf(file, write, index) > 0 && branchesAround(write.node, loop).length === 0,
  )?.node;
  const length = step && (lengthBehind(file, end, loop) ?? lengthBehind(file, end, bodyAround(loop)));
  return (
    length && { node: loop, body: loop.body, list: length.object, index, step, readsLength: contains(end, length) }
  );
}

function lengthBehind(file: File, end: Node, region: Node): Member | undefined {
  return ingredientsOf(file, end, region)
    .flatMap((part) => within(file, part, "MemberExpression"))
    .find((access) => lastName(access) === "length");
}

/** The writes to `counter` that a loop repeats. */
export function writesInRounds(file: File, loop: Node, counter: Place | undefined): Write[] {
  const start = loop.type === "ForStatement" && loop.init;
  return writesWithin(file, counter, loop).filter(({ node }) => !start || !contains(start, node));
}

/** Whether `node` is the element that the walk has come to. */
export function isCurrentElement(file: File, { list }: Walk, node: Node): boolean {
  const source = elementSource(file, node);
  return source !== undefined && isSameThing(file, source, list);
}

/** One place, or one text where there is no place, as for a call. */
export function isSameThing(file: File, first: Node, second: Node): boolean {
  return isSamePlace(file, first, second) || textOf(file, unwrap(first)) === textOf(file, unwrap(second));
}

/** `const old = this.items; this.items = [];` walks a list that the field no longer holds. */
export function walksFormerList(file: File, { node }: Walk, list: Place): boolean {
  const isEarlier = (write: { node: Node }): boolean => !precedes(node, write.node);
  if (isAnyElement(list))
    return operationsWithin(file, list.parent, bodyAround(node)).some(
      (one) => isMutation(one) && isEarlier(one) && !fillsGap(file, one),
    );
  return list.parent !== undefined && writesWithin(file, list, bodyAround(node)).some(isEarlier);
}
