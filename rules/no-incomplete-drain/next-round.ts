import { UNIQUE_MEMBERS } from "../../src/analysis/platform/index.js";
import {
  bodyAround,
  closest,
  comparisonOf,
  contains,
  explore,
  factsOf,
  guardsOf,
  isEquality,
  isLoop,
  isNullish,
  isOfKind,
  lastName,
  missingIn,
  positionIn,
  unwrap,
  variableOf,
  within,
  type Call,
  type Condition,
  type File,
  type Node,
} from "../../src/analysis/syntax/index.js";
import { constantOf, occurrencesWithin, placeOf, readsIn, writesWithin } from "../../src/analysis/values/index.js";
import { isCurrentElement, writesInRounds, type Walk } from "./walks.js";

/** Whether, after `removal`, the walk moves on as if nothing had been removed. */
export function movesOnAfter(file: File, walk: Walk, removal: Call): boolean {
  if (!isLoop(walk.node)) return true;
  return (
    !correctsIndex(file, walk, removal) && !endsByTest(file, walk, removal) && reachesNextRound(file, walk, removal)
  );
}

/** The block, case, bare branch or bare loop body that `node` is in. */
function blockAround(node: Node): Node {
  let at = node;
  while (at.parent && !isOfKind(at, "BlockStatement", "SwitchCase")) {
    if (at.parent.type === "IfStatement" ? at.parent.test !== at : isLoop(at.parent) && at.parent.body === at) break;
    at = at.parent;
  }
  return at;
}

/** Whether `removal` is for the one element with a certain id, so that no skipped element would have gone. */
export function removesOnlyMatch(file: File, walk: Walk, removal: Call): boolean {
  // A saved length takes the index past the end.
  if (walk.index && !walk.readsLength) return false;
  const isOwnId = (side: Node): boolean =>
    side.type === "MemberExpression" && UNIQUE_MEMBERS.has(lastName(side)) && isCurrentElement(file, walk, side.object);
  const isFixed = (side: Node): boolean =>
    readsIn(file, side).every((read) => {
      const declaration = variableOf(file, read)?.defs[0]?.name;
      return !declaration || !contains(walk.node, declaration);
    });
  return guardsOf(removal, walk.node)
    .flatMap(factsOf)
    .some(({ test, holds }) => {
      const sides =
        isEquality(test) && test.operator.startsWith("=") === holds ? [test.left, test.right].map(unwrap) : [];
      return sides.some(isOwnId) && sides.some((side) => isFixed(side) && !isNullish(side));
    });
}

function correctsIndex(file: File, { node, index, step }: Walk, removal: Call): boolean {
  // An inner loop that watches the index goes on with the element that has moved up.
  const inner = closest(removal, isLoop);
  const test = inner && inner !== node && "test" in inner && inner.test;
  if (test && occurrencesWithin(file, index, test).some((use) => comparisonOf(use))) return true;
  // A correction that stands beside another removal is that one's.
  const servesAnother = (block: Node): boolean =>
    !contains(block, removal) &&
    within(file, block, "CallExpression").some(({ callee }) => lastName(callee) === lastName(removal.callee));
  return writesInRounds(file, node, index).some(
    (write) => write.node !== step && !servesAnother(blockAround(write.node)),
  );
}

/** Whether something that the loop's test reads is set beside the removal. */
function endsByTest(file: File, { node, index, list }: Walk, removal: Call): boolean {
  const reads = "test" in node && node.test ? readsIn(file, node.test) : [];
  return reads
    .map((read) => placeOf(file, read))
    .filter((place) => place !== index && place !== placeOf(file, list))
    .some((flag) => writesWithin(file, flag, blockAround(removal)).some(({ value }) => value));
}

function reachesNextRound(file: File, { node, body, step }: Walk, removal: Call): boolean {
  // A step inside the body can be passed by on the way to the next round.
  const goal = step && contains(body, step) ? step : node;
  const paths = explore(file, {
    from: positionIn(bodyAround(node), removal),
    avoiding: (passed) => !contains(node, passed) || (passed === node && goal !== node),
    unless: (condition) => factsOf(condition).some((fact) => deniesFlag(file, fact, blockAround(removal))),
  });
  return paths?.nodes.has(goal) ?? false;
}

/** Whether `fact` cannot hold once `block` has set its flag. */
function deniesFlag(file: File, fact: Condition, block: Node): boolean {
  const missing = missingIn(fact);
  const write = writesWithin(file, placeOf(file, missing ?? fact.test), block).at(-1);
  if (!write?.value || blockAround(write.node) !== block) return false;
  const isRaised = !isNullish(write.value) && constantOf(file, write.value) !== false;
  return isRaised === (missing !== undefined);
}
