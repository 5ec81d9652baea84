import { directionOf, isInsertion, operationsWithin, type Operation } from "../../src/analysis/collections/index.js";
import {
  isDrainName,
  isKeepingName,
  isNamedForAll,
  isTableOrMenuName,
  REMOVERS_BY_INDEX,
} from "../../src/analysis/platform/index.js";
import {
  branchesAround,
  closest,
  comparisonOf,
  consumerOf,
  contains,
  isComparison,
  isDiscarded,
  isLoop,
  isOfKind,
  lastName,
  nodesOf,
  precedes,
  receiverOf,
  textOf,
  unwrap,
  within,
  type Call,
  type File,
  type Loop,
  type Node,
  type NodeOf,
} from "../../src/analysis/syntax/index.js";
import {
  constantOf,
  hostOf,
  nameOf,
  occurrencesWithin,
  placeOf,
  writesOf,
  writesWithin,
  type Place,
} from "../../src/analysis/values/index.js";
import { writesInRounds } from "./walks.js";

/** A loop's test that fails when the index comes to 0. */
export interface ShortCountdown {
  readonly test: Node;
  readonly index: Node;
  /** What the test compares: the index, or `--index`. */
  readonly subject: Node;
}

const COUNTED_LOOPS = ["ForStatement", "WhileStatement", "DoWhileStatement"] as const;

/** Loops that count down to `index > 0` and remove at `index`, in code that means to remove everything. */
export function* shortCountdowns(file: File): Iterable<ShortCountdown> {
  for (const loop of nodesOf(file, ...COUNTED_LOOPS)) {
    const countdown = loop.test && stopBeforeZero(file, unwrap(loop.test));
    const index = countdown && placeOf(file, countdown.index);
    const removal = index && removalAt(file, loop, index);
    if (removal && startsAtLast(file, loop, index, removal) && meansAll(file, loop, removal)) yield countdown;
  }
}

/** `n > 0`, `n >= 1`, `n !== 0` or `n` alone, each also with `--n`. */
function stopBeforeZero(file: File, test: Node): ShortCountdown | undefined {
  const subject = (isComparison(test) ? [test.left, test.right] : [test]).map(unwrap).find((side) => {
    const comparison = comparisonOf(side);
    if (!comparison) return true;
    const { operator, other } = comparison;
    return operator === ">="
      ? constantOf(file, other) === 1
      : (operator === ">" || operator === "!=") && constantOf(file, other) === 0;
  });
  const index = subject?.type === "UpdateExpression" && subject.prefix ? unwrap(subject.argument) : subject;
  return subject && index?.type === "Identifier" ? { test, index, subject } : undefined;
}

function removalAt(file: File, { body }: Loop, index: Place): Call | undefined {
  const [step] = writesWithin(file, index, body).filter(({ node }) => isDiscarded(node));
  const uses = occurrencesWithin(file, index, body).filter((use) => !step || !contains(step.node, use));
  if (uses.some((use) => isOfKind(consumerOf(use), "BinaryExpression", "UpdateExpression"))) return undefined;
  return within(file, body, "CallExpression").find(
    (call) => REMOVERS_BY_INDEX.has(lastName(call.callee)) && uses.some((use) => contains(call, use)),
  );
}

/** Whether the index steps down once a round, and is `length - 1` at the first removal. */
function startsAtLast(file: File, loop: NodeOf<(typeof COUNTED_LOOPS)[number]>, index: Place, removal: Call): boolean {
  const [step, another] = writesInRounds(file, loop, index);
  if (!step || another || directionOf(file, step, index) >= 0) return false;
  const first = writesOf(file, index).findLast(({ node }) => node !== step.node && precedes(node, loop.body))?.value;
  const start = first && unwrap(first);
  if (loop.test && contains(loop.test, step.node))
    return loop.type !== "DoWhileStatement" && start !== undefined && lastName(start) === "length";
  const stepsFirst = contains(loop.body, step.node) && precedes(step.node, removal);
  return (
    !stepsFirst && start?.type === "BinaryExpression" && start.operator === "-" && constantOf(file, start.right) === 1
  );
}

function meansAll(file: File, loop: Loop, removal: Call): boolean {
  const host = hostOf(loop);
  const name = nameOf(file, host);
  const comments = [...file.source.getCommentsBefore(loop), ...file.source.getCommentsInside(loop)];
  if ([name, ...comments.map(({ value }) => value)].some(isKeepingName)) return false;
  const list = placeOf(file, receiverOf(removal) ?? removal);
  const operations = list ? operationsWithin(file, list, host) : [];
  if (operations.some((one) => !contains(loop, one.node) && takesFirst(file, one))) return false;
  const insertions = operations.filter(isInsertion);
  if (insertions.length > 0 && insertions.every(({ node }) => precedes(node, loop) && closest(node, isLoop)))
    return true;
  const mayKeepHeader = !isNamedForAll(name) && isTableOrMenuName(textOf(file, removal.callee));
  return isDrainName(name) && branchesAround(removal, loop).length === 0 && !mayKeepHeader;
}

/** Whether an operation deals with the one element that the loop leaves. */
function takesFirst(file: File, { effect, key, name }: Operation): boolean {
  return name === "shift" || name === "pop" || (effect !== "add" && key !== undefined && constantOf(file, key) === 0);
}
