import { operationsWithin } from "../../src/analysis/collections/index.js";
import { CUTTING_METHODS, isLimitCheckName, SIZE_MEMBERS } from "../../src/analysis/platform/index.js";
import type { Pump } from "../../src/analysis/streams/index.js";
import {
  bodyAround,
  closest,
  comparisonOf,
  comparisonsWithin,
  consumerOf,
  contains,
  guardsOf,
  isEquality,
  isFunction,
  isLoop,
  lastName,
  leaves,
  statementOf,
  within,
  wrapped,
  type Call,
  type Condition,
  type File,
  type Loop,
  type Node,
  type NodeOf,
} from "../../src/analysis/syntax/index.js";
import {
  calleeOf,
  callSitesOf,
  constantOf,
  functionReturning,
  isSamePlace,
  occurrencesWithin,
  placeOf,
  readsIn,
  regionsRunBy,
  resolved,
  writeTo,
} from "../../src/analysis/values/index.js";
import { takesAll, type Keep } from "./keeping.js";
import { discardsIn, exitsIn, stopsIn } from "./stops.js";
import { isPositionInInput, Trends } from "./trends.js";

/** Whether the pump stops, flushes or discards when what it keeps grows too large. */
export function isLimited(file: File, pump: Pump, keep: Keep): boolean {
  const regions = regionsRunBy(file, pump.region);
  if (regions.some((region) => isCutEachRound(file, region, keep, pump))) return true;
  if (isCheckedByUnknownCode(file, pump)) return true;
  const trends = new Trends(file, pump, keep);
  const tests = regions.flatMap((region) => comparisonsWithin(file, region));
  const waits = tests.filter((test) => trends.awaitsAnnouncedLength(test));
  if (waits.length > 0 && tests.some((test) => capsAnnouncedLength(file, test, trends))) return true;
  const consequences = new Consequences(file, pump, keep, waits);
  return tests.some((test) => {
    const whenLarge = waits.includes(test) ? undefined : trends.outcomeWhenLarge(test);
    return whenLarge !== undefined && consequences.endKeeping({ test, holds: whenLarge });
  });
}

function capsAnnouncedLength(file: File, test: NodeOf<"BinaryExpression">, trends: Trends): boolean {
  return [test.left, test.right].some((side) => {
    const bound = comparisonOf(side)?.other;
    if (!bound || isEquality(test) || !trends.isAnnounced(side) || trends.isAmount(side)) return false;
    return !trends.isAmount(bound) && !trends.isAnnounced(bound) && constantOf(file, bound) !== 0;
  });
}

/** A kept tail, or a store that starts afresh in every round. */
function isCutEachRound(file: File, region: Node, { place, node: keep }: Keep, pump: Pump): boolean {
  const runsEachRound = (node: Node): boolean =>
    region === pump.region &&
    guardsOf(node, region).length === 0 &&
    (isAtTopOf(region, node) || isBeside(keep, node)) &&
    !(region.type === "ForStatement" && region.init && contains(region.init, node));
  return operationsWithin(file, place, region).some((operation) => {
    const { effect, node, value } = operation;
    if (effect === "clear" || takesAll(file, operation)) return runsEachRound(node);
    if (effect !== "replace" || !value) return false;
    if (within(file, value, "CallExpression").some((call) => takesFixedPart(file, call))) return true;
    return node !== keep && readsIn(file, value).length === 0 && runsEachRound(node);
  });
}

function isAtTopOf(body: Node, node: Node): boolean {
  return bodyAround(node) === body && closest(node, isLoop) === closest(body, isLoop);
}

function isBeside(keep: Node, node: Node): boolean {
  return bodyAround(node) === bodyAround(keep) && closest(node, isLoop) === closest(keep, isLoop);
}

function takesFixedPart(file: File, call: Call): boolean {
  const [start, end] = call.arguments;
  if (!start || !CUTTING_METHODS.has(lastName(call.callee))) return false;
  const isFromEnd = (node: NodeOf<"UnaryExpression" | "BinaryExpression">): boolean =>
    node.operator === "-" && (node.type === "UnaryExpression" || SIZE_MEMBERS.has(lastName(node.left)));
  return (
    within(file, resolved(file, start), "UnaryExpression", "BinaryExpression").some(isFromEnd) ||
    (constantOf(file, start) === 0 && end !== undefined && !isPositionInInput(file, end))
  );
}

/** A running total handed to a function such as `assertWithinLimit`, which this file does not show. */
function isCheckedByUnknownCode(file: File, pump: Pump): boolean {
  return within(file, pump.region, "CallExpression").some(
    (call) => isLimitCheckName(lastName(call.callee)) && !calleeOf(file, call),
  );
}

/** No outcome is followed through more tests than this. */
const MAX_TESTS = 100;

/** Follows the outcome of a test through operators, flags and helpers, to the code that it makes run. */
class Consequences {
  private readonly seen = new Set<Node>();

  constructor(
    private readonly file: File,
    private readonly pump: Pump,
    private readonly keep: Keep,
    private readonly waits: readonly Node[],
  ) {}

  /** Whether the keeping ends when `condition` is found. */
  endKeeping(condition: Condition): boolean {
    this.seen.clear();
    return this.follow(condition);
  }

  private follow({ test, holds }: Condition): boolean {
    if (this.seen.has(test) || this.seen.size > MAX_TESTS) return false;
    this.seen.add(test);
    const parent = consumerOf(test);
    switch (parent.type) {
      case "UnaryExpression":
        return this.follow({ test: parent, holds: !holds });
      case "LogicalExpression":
        return this.throughOperator(parent, { test, holds });
      case "VariableDeclarator":
        return this.throughFlag(parent.id, holds);
      case "AssignmentExpression":
        return this.throughFlag(parent.left, holds);
      case "IfStatement":
      case "ConditionalExpression":
        return holds
          ? this.throughBranch(parent.consequent, parent.alternate)
          : this.throughBranch(parent.alternate, parent.consequent);
      default:
        return isLoop(parent) ? this.throughLoop(parent, holds) : this.throughResult({ test, holds });
    }
  }

  private throughOperator(whole: NodeOf<"LogicalExpression">, { test, holds }: Condition): boolean {
    const { file } = this;
    const isLeft = whole.left === wrapped(test);
    const decides = holds === (whole.operator === "||");
    if (!decides && isLeft && whole.parent.type === "ExpressionStatement") return this.endsIn(whole.right);
    // In a loop's own test, `count < max || more` goes on for as long as there is more; `!max || count < max` does not.
    const isOptional = readsIn(file, isLeft ? whole.right : whole.left).some((read) =>
      readsIn(file, test).some((own) => isSamePlace(file, own, read)),
    );
    return (decides || isOptional || !isLoop(statementOf(whole))) && this.follow({ test: whole, holds });
  }

  private throughFlag(flag: Node, holds: boolean): boolean {
    const { file, pump } = this;
    const uses = regionsRunBy(file, pump.region).flatMap((one) => occurrencesWithin(file, placeOf(file, flag), one));
    return uses.some((use) => !writeTo(use) && this.follow({ test: use, holds }));
  }

  private throughBranch(taken: Node | null, skipped: Node | null): boolean {
    const { file, keep } = this;
    if (skipped && regionsRunBy(file, skipped).some((region) => contains(region, keep.node))) return true;
    if (!taken) return skipped !== null && this.isOnlyWayOn(skipped);
    if (this.endsIn(taken)) return true;
    return within(file, taken, "AssignmentExpression").some(({ left, right }) => {
      const value = constantOf(file, right);
      return value !== undefined && this.throughFlag(left, Boolean(value));
    });
  }

  /** Whether a loop comes round again only by way of `branch`: a `continue`, or the call that recurs. */
  private isOnlyWayOn(branch: Node): boolean {
    const { file, pump } = this;
    return pump.kind === "loop" && (leaves(branch) || isFunction(pump.region)) && exitsIn(file, branch).length === 0;
  }

  private throughLoop(loop: Loop, holds: boolean): boolean {
    if (loop === this.pump.region) return !holds;
    return holds ? this.endsIn(loop.body) : contains(loop, this.keep.node);
  }

  private throughResult({ test, holds }: Condition): boolean {
    const helper = functionReturning(test);
    return helper !== undefined && callSitesOf(this.file, helper).some((call) => this.follow({ test: call, holds }));
  }

  private endsIn(branch: Node): boolean {
    const { file, pump, keep, waits } = this;
    // `if (kept.length >= HEADER) { … }` around the wait for an announced length leads to that wait, and no further.
    if (waits.some((wait) => regionsRunBy(file, branch).some((region) => contains(region, wait)))) return false;
    return discardsIn(file, branch, keep) || stopsIn(file, branch, pump, keep);
  }
}
