import { operationsRunBy, operationsWithin } from "../../src/analysis/collections/index.js";
import { isLogging, mayThrow, settlerKind } from "../../src/analysis/flow/index.js";
import { nameWith } from "../../src/analysis/platform/index.js";
import {
  bodyAround,
  canReach,
  closest,
  comparisonsWithin,
  consumerOf,
  contains,
  guardsOf,
  isFunction,
  isLoop,
  isTested,
  lastName,
  leaves,
  precedes,
  receiverOf,
  statementOf,
  within,
  wrapped,
  type Call,
  type Condition,
  type File,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  calleeOf,
  callSitesOf,
  constantOf,
  functionReturning,
  isSamePlace,
  lifetimeOf,
  occurrencesWithin,
  placeOf,
  readsIn,
  regionsRunBy,
  resolved,
  writeTo,
} from "../../src/analysis/values/index.js";
import type { Keep } from "./keeping.js";
import type { Pump } from "./pumps.js";
import { isPositionInInput, SIZES, Trends } from "./trends.js";

const isStopName = nameWith("destroy|abort|cancel|kill|close|pause|unpipe|off|remove|terminate|exit|stop|flush");
/** Calls that tell someone, and let the input go on arriving. */
const isReportName = nameWith(
  "emit|progress|report|reject|resolve|callback|cb|next|done|write|write head|set header|status|send|json|end|error",
);

/** Whether the pump stops, flushes or discards when what it keeps grows too large. */
export function isLimited(file: File, pump: Pump, keep: Keep): boolean {
  const regions = regionsRunBy(file, pump.region);
  if (regions.some((region) => isCutEachRound(file, region, keep, pump))) return true;
  const trends = new Trends(file, pump, keep);
  const tests = regions.flatMap((region) => comparisonsWithin(file, region));
  return (
    tests.some((test) => {
      const whenLarge = trends.outcomeWhenLarge(test);
      return whenLarge !== undefined && takesEffect(file, { test, holds: whenLarge }, pump, keep, new Set());
    }) || isCheckedByUnknownCode(file, pump)
  );
}

/** A kept tail, or a store that starts afresh in every round. */
function isCutEachRound(file: File, region: Node, { place, node: keep }: Keep, pump: Pump): boolean {
  return operationsWithin(file, place, region).some(({ effect, node, value }) => {
    if (effect !== "replace" && effect !== "clear") return false;
    if (value && within(file, value, "CallExpression").some((call) => takesFixedPart(file, call))) return true;
    const isEmptied = effect === "clear" || (value !== undefined && node !== keep && readsIn(file, value).length === 0);
    return (
      isEmptied &&
      region === pump.region &&
      guardsOf(node, region).length === 0 &&
      closest(node, isLoop) === closest(keep, isLoop) &&
      bodyAround(node) === bodyAround(keep) &&
      !(region.type === "ForStatement" && region.init && contains(region.init, node))
    );
  });
}

function takesFixedPart(file: File, call: Call): boolean {
  const [start, end] = call.arguments;
  if (!start || !/^(?:slice|subarray|substring|substr)$/.test(lastName(call.callee))) return false;
  const isFromEnd = (node: Node): boolean =>
    (node.type === "UnaryExpression" && node.operator === "-") ||
    (node.type === "BinaryExpression" && node.operator === "-" && SIZES.has(lastName(node.left)));
  return (
    within(file, resolved(file, start), "UnaryExpression", "BinaryExpression").some(isFromEnd) ||
    (constantOf(file, start) === 0 && end !== undefined && !isPositionInInput(file, end))
  );
}

/** Whether the keeping ends when `condition` is found. */
function takesEffect(file: File, condition: Condition, pump: Pump, keep: Keep, seen: Set<Node>): boolean {
  if (seen.has(condition.test) || seen.size > 100) return false;
  seen.add(condition.test);
  const { test, holds } = condition;
  const parent = consumerOf(test);
  const again = (next: Condition): boolean => takesEffect(file, next, pump, keep, seen);
  const throughPlace = (target: Node, value: boolean): boolean =>
    regionsRunBy(file, pump.region).some((region) =>
      occurrencesWithin(file, placeOf(file, target), region).some(
        (use) => !writeTo(use) && again({ test: use, holds: value }),
      ),
    );
  switch (parent.type) {
    case "UnaryExpression":
      return again({ test: parent, holds: !holds });
    case "LogicalExpression": {
      const decides = holds === (parent.operator === "||");
      if (!decides && parent.left === wrapped(test) && parent.parent.type === "ExpressionStatement")
        return stopsIn(file, parent.right, pump, keep);
      // In a loop's own test, `count < max || more` goes on for as long as there is more.
      const isOptional = readsIn(file, parent.left === wrapped(test) ? parent.right : parent.left).some((read) =>
        readsIn(file, test).some((own) => isSamePlace(file, own, read)),
      );
      return (decides || isOptional || !isLoop(statementOf(parent))) && again({ test: parent, holds });
    }
    case "VariableDeclarator":
      return throughPlace(parent.id, holds);
    case "AssignmentExpression":
      return throughPlace(parent.left, holds);
    case "IfStatement":
    case "ConditionalExpression": {
      const [taken, skipped] = holds ? [parent.consequent, parent.alternate] : [parent.alternate, parent.consequent];
      if (skipped && regionsRunBy(file, skipped).some((region) => contains(region, keep.node))) return true;
      if (!taken)
        return (
          !!skipped &&
          !pump.isHandler &&
          (leaves(skipped) || isFunction(pump.region)) &&
          parent.consequent.type !== "BreakStatement" &&
          !leavesLoop(file, skipped)
        );
      if (stopsIn(file, taken, pump, keep)) return true;
      return within(file, taken, "AssignmentExpression").some(
        ({ left, right }) =>
          constantOf(file, right) !== undefined && throughPlace(left, Boolean(constantOf(file, right))),
      );
    }
    default: {
      const method = functionReturning(test);
      if (method) return callSitesOf(file, method).some((call) => again({ test: call, holds }));
      return (
        isLoop(parent) &&
        (holds
          ? stopsIn(file, parent.body, pump, keep) && parent !== pump.region
          : contains(parent, keep.node) || parent === pump.region)
      );
    }
  }
}

function leavesLoop(file: File, branch: Node): boolean {
  return within(file, branch, "BreakStatement", "ReturnStatement", "ThrowStatement").length > 0;
}

function stopsIn(file: File, branch: Node, pump: Pump, keep: Keep): boolean {
  if (within(file, branch, "ThrowStatement").length > 0) return true;
  const skipsKeep = !canReach(file, keep.node, statementOf(branch)) || !pump.isHandler;
  if (within(file, branch, "ContinueStatement").some((jump) => precedes(jump, keep.node))) return true;
  if (leavesLoop(file, branch) && (skipsKeep || precedes(branch, keep.node))) return true;
  if (
    operationsRunBy(file, keep.place, branch).some(
      (one) => one.node !== keep.node && /^(?:replace|clear|remove)$/.test(one.effect),
    )
  )
    return true;
  return regionsRunBy(file, branch).some(
    (region) =>
      within(file, region, "CallExpression").some((call) => mayStop(file, call, pump)) ||
      (region !== branch && writesFlag(file, region, pump)),
  );
}

/** A helper such as `fail()` that sets a flag which the pump tests first. */
function writesFlag(file: File, helper: Node, { region }: Pump): boolean {
  return within(file, helper, "AssignmentExpression").some(({ left }) =>
    occurrencesWithin(file, placeOf(file, left), region).some((use) => isTested(use) && !contains(helper, use)),
  );
}

function mayStop(file: File, call: Call, { source }: Pump): boolean {
  const name = lastName(call.callee);
  const receiver = receiverOf(call);
  if (calleeOf(file, call) || isLogging(call) || settlerKind(file, call.callee)) return false;
  if (isStopName(name) || (name === "end" && receiver && isSamePlace(file, receiver, source))) return true;
  const place = placeOf(file, call.callee);
  const isCallback = place !== undefined && lifetimeOf(file, place) === "parameter" && !place.parent;
  return !isCallback && !isReportName(name) && mayThrow(file, call) && consumerOf(call).type !== "CallExpression";
}

/** A running total handed to a function such as `assertWithinLimit`, which this file does not show. */
function isCheckedByUnknownCode(file: File, pump: Pump): boolean {
  return within(file, pump.region, "CallExpression").some(
    (call) => isCheckName(lastName(call.callee)) && !calleeOf(file, call),
  );
}

const isCheckName = nameWith("assert|check|ensure|enforce|limit|quota|budget|exceed\\w*");
