import { directionOf } from "../../src/analysis/collections/index.js";
import {
  bodyAround,
  branchesAround,
  canReach,
  closest,
  comparisonOf,
  comparisonsWithin,
  contains,
  isFunction,
  isLoop,
  lastName,
  passedTo,
  positionIn,
  receiverOf,
  remembered,
  unwrap,
  within,
  type Call,
  type File,
  type Loop,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  ingredientsOf,
  occurrencesWithin,
  placeOf,
  readsIn,
  runsInPlace,
  writesWithin,
  type Place,
} from "../../src/analysis/values/index.js";

/** A loop or `forEach` that goes up through a list. */
export interface Walk {
  readonly node: Node;
  readonly body: Node;
  readonly list: Node;
  /** Absent where an iterator keeps the position. */
  readonly index: Place | undefined;
  /** Whether the end is read anew in each round, rather than saved first. */
  readonly readsLength: boolean;
}

/** The upward walks that `node` runs in, innermost first. */
export function walksAround(file: File, node: Node): Walk[] {
  const walks: Walk[] = [];
  for (let at = node.parent; at; at = at.parent) {
    const call = isFunction(at) ? passedTo(at)?.call : undefined;
    const walk = isLoop(at) ? loopWalk(file, at) : call?.type === "CallExpression" && callbackWalk(call, at);
    if (walk && contains(walk.body, node)) walks.push(walk);
    if (isFunction(at) && !runsInPlace(at)) break;
  }
  return walks;
}

function callbackWalk(call: Call, body: Node): Walk | undefined {
  const list = receiverOf(call);
  return list && /^(?:forEach|map|filter)$/.test(lastName(call.callee))
    ? { node: call, body, list, index: undefined, readsLength: false }
    : undefined;
}

const loopWalk = remembered((file, loop: Loop): Walk | undefined => {
  const { body } = loop;
  if ("right" in loop) {
    const right = unwrap(loop.right);
    const list =
      right.type === "CallExpression" &&
      /^(?:entries|values|keys)$/.test(lastName(right.callee)) &&
      right.arguments.length === 0
        ? receiverOf(right)
        : right;
    return list && { node: loop, body, list, index: undefined, readsLength: false };
  }
  for (const { left, right } of loop.test ? comparisonsWithin(file, loop.test) : []) {
    for (const [counter, end] of [
      [left, right],
      [right, left],
    ] as const) {
      const index = placeOf(file, counter);
      const steps = writesWithin(file, index, loop).filter(
        ({ node }) => !(loop.type === "ForStatement" && loop.init && contains(loop.init, node)),
      );
      const [step] = steps;
      // Any second write, or a step on only some paths, is the code correcting its index.
      if (
        !index ||
        !step ||
        steps.length > 1 ||
        directionOf(file, step, index) <= 0 ||
        branchesAround(step.node, loop).length > 0
      )
        continue;
      const length = ingredientsOf(file, end, bodyAround(loop))
        .flatMap((part) => within(file, part, "MemberExpression"))
        .find((access) => lastName(access) === "length");
      if (length) return { node: loop, body, list: length.object, index, readsLength: contains(end, length) };
    }
  }
  return undefined;
}, undefined);

/** Whether the walk goes on to its next round after `removal`. */
export function goesOnAfter(file: File, { node, body, index, list }: Walk, removal: Node): boolean {
  if (!isLoop(node)) return true;
  // An inner loop that watches the index goes on with the element that has moved up.
  const inner = closest(removal, isLoop);
  if (
    inner &&
    inner !== node &&
    "test" in inner &&
    inner.test &&
    occurrencesWithin(file, index, inner.test).some((use) => comparisonOf(use))
  )
    return false;
  const flags =
    "test" in node && node.test
      ? readsIn(file, node.test)
          .flatMap((read) => placeOf(file, read) ?? [])
          .filter((place) => place !== index && place !== placeOf(file, list))
      : [];
  const block = closest(removal, (ancestor) => ancestor.type === "BlockStatement") ?? body;
  if (flags.some((flag) => writesWithin(file, flag, block).some(({ value }) => value))) return false;
  const step = writesWithin(file, index, body)[0]?.node;
  return canReach(
    file,
    positionIn(bodyAround(node), removal),
    step ?? node,
    (passed) => (step && passed === node) ?? !contains(node, passed),
  );
}
