import type { Pump } from "../../src/analysis/streams/index.js";
import {
  consumerOf,
  contains,
  isFunction,
  isLoop,
  leaves,
  statementOf,
  within,
  wrapped,
  type Condition,
  type File,
  type Loop,
  type Node,
  type NodeOf,
} from "../../src/analysis/syntax/index.js";
import {
  callSitesOf,
  constantOf,
  functionReturning,
  isSamePlace,
  occurrencesWithin,
  placeOf,
  readsIn,
  regionsRunBy,
  writeTo,
} from "../../src/analysis/values/index.js";
import type { Keep } from "./keeping.js";
import { discardsIn, exitsIn, stopsIn } from "./stops.js";

/** No outcome is followed through more tests than this. */
const MAX_TESTS = 100;

/** Follows the outcome of a test through operators, flags and helpers, to the code that it makes run. */
export class Consequences {
  private readonly seen = new Set<Node>();

  constructor(
    private readonly file: File,
    private readonly pump: Pump,
    private readonly keep: Keep,
    /** Steps that show a branch to be part of taking a message apart, and so no limit. */
    private readonly framing: readonly Node[],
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
    const { file, pump, keep, framing } = this;
    if (framing.some((step) => regionsRunBy(file, branch).some((region) => contains(region, step)))) return false;
    return discardsIn(file, branch, keep) || stopsIn(file, branch, pump, keep);
  }
}
