import { directionOf } from "../../src/analysis/collections/index.js";
import {
  isMeasureName,
  isWideNumberReaderName,
  SEARCH_METHODS,
  SIZE_MEMBERS,
} from "../../src/analysis/platform/index.js";
import type { Pump } from "../../src/analysis/streams/index.js";
import {
  bodyAround,
  closest,
  comparisonOf,
  contains,
  functionTaking,
  isClass,
  isNullish,
  lastName,
  receiverOf,
  unwrap,
  within,
  type Call,
  type File,
  type Node,
  type NodeOf,
} from "../../src/analysis/syntax/index.js";
import {
  aliasedExpression,
  argumentFor,
  CALL_DEPTH,
  calleeOf,
  callSitesOf,
  constantOf,
  externalName,
  ingredientsOf,
  placeOf,
  readsIn,
  regionsRunBy,
  returnsOf,
  writesWithin,
} from "../../src/analysis/values/index.js";
import type { Keep } from "./keeping.js";
import { outlastsRound } from "./stores.js";

/** Says which numbers follow the amount that a pump has kept. */
export class Trends {
  private readonly known = new WeakMap<Node, number>();
  private numberReads: readonly Call[] | undefined;

  constructor(
    private readonly file: File,
    private readonly pump: Pump,
    private readonly keep: Keep,
  ) {}

  /** How `test` comes out once much has been read; nothing if it does not compare such a number with a bound. */
  outcomeWhenLarge(test: NodeOf<"BinaryExpression">): boolean | undefined {
    for (const side of [test.left, test.right]) {
      const comparison = comparisonOf(side);
      if (!comparison) continue;
      const { operator, other } = comparison;
      const trend = this.of(side, 0);
      const bound = constantOf(this.file, other);
      if (trend === 0 || this.of(other, 0) === trend || typeof bound === "string" || isNullish(other)) continue;
      if (isPositionInInput(this.file, other)) continue;
      const isPeriodic = side.type === "BinaryExpression" && side.operator === "%";
      // `kept.length > 0` asks whether there is anything, not whether there is too much.
      if (trend > 0 && typeof bound === "number" && bound <= 1 && !isPeriodic) continue;
      return operator === "==" || (operator !== "!=" && operator.startsWith(">") === trend > 0);
    }
    return undefined;
  }

  /** Whether a test compares the amount kept with a length that the input itself announces. */
  awaitsAnnouncedLength({ left, right }: NodeOf<"BinaryExpression">): boolean {
    return [left, right].some((side) => this.isAnnounced(side) && this.of(side === left ? right : left, 0) > 0);
  }

  /** The calls by which the pump takes a large number out of what it has kept. */
  announcements(): readonly Call[] {
    const { file, pump } = this;
    const readsStore = (call: Call): boolean =>
      [receiverOf(call), call.arguments[0]].some((one) => this.isStore(one, bodyAround(call)));
    return (this.numberReads ??= regionsRunBy(file, pump.region)
      .flatMap((region) => within(file, region, "CallExpression"))
      .filter((call) => isWideNumberReaderName(lastName(call.callee)) && readsStore(call)));
  }

  isAnnounced(node: Node): boolean {
    const announcements = this.announcements();
    if (announcements.length === 0) return false;
    const ingredients = ingredientsOf(this.file, node, closest(node, isClass) ?? bodyAround(node));
    return ingredients.some((part) => announcements.some((call) => contains(part, call)));
  }

  /** Whether `node` follows the amount kept. */
  isAmount(node: Node): boolean {
    return this.of(node, 0) !== 0;
  }

  /** 1 for a number that rises as more is read, -1 for one that falls, 0 for any other. */
  private of(node: Node | undefined, depth: number): number {
    if (!node || depth > 4 * CALL_DEPTH) return 0;
    if (!this.known.has(node)) this.known.set(node, 0).set(node, this.ofExpression(unwrap(node), depth + 1));
    return this.known.get(node) ?? 0;
  }

  private ofFirst(nodes: readonly (Node | undefined)[], depth: number): number {
    return this.of(
      nodes.find((node) => this.of(node, depth)),
      depth,
    );
  }

  private ofExpression(node: Node, depth: number): number {
    const { file } = this;
    // `push` gives the new length.
    if (node === this.keep.node) return 1;
    if (node.type === "BinaryExpression")
      return this.of(node.left, depth) || (node.operator === "-" ? -1 : 1) * this.of(node.right, depth);
    if (node.type === "UpdateExpression") return this.of(node.argument, depth);
    if (node.type === "AssignmentExpression") return this.ofPlace(node.left, depth);
    if (node.type === "CallExpression") {
      const callee = calleeOf(file, node);
      const name = lastName(node.callee);
      if (callee) return this.ofFirst(returnsOf(file, callee), depth);
      const measured = name === "reduce" ? receiverOf(node) : isMeasureName(name) ? node.arguments[0] : undefined;
      if (name === "now" || this.isStore(measured)) return 1;
      return externalName(file, node.callee).startsWith("Math.") ? this.ofFirst(node.arguments, depth) : 0;
    }
    const isSize = node.type === "MemberExpression" && SIZE_MEMBERS.has(lastName(node));
    return isSize && (lastName(node) === "bytesRead" || this.isStore(node.object)) ? 1 : this.ofPlace(node, depth);
  }

  private ofPlace(node: Node, depth: number): number {
    const { file, pump } = this;
    const place = placeOf(file, node);
    if (!place) return 0;
    const helper = functionTaking(place.variable);
    if (helper && !contains(helper, pump.region))
      return this.ofFirst(
        callSitesOf(file, helper).map((call) => argumentFor(file, node, call)),
        depth,
      );
    for (const write of regionsRunBy(file, pump.region).flatMap((region) => writesWithin(file, place, region))) {
      // A counter that is declared anew in each round counts one piece only.
      const isCarried = outlastsRound(place, pump.region);
      const trend = (isCarried ? directionOf(file, write, place) : 0) || this.of(write.value, depth);
      if (trend) return trend;
    }
    return this.of(aliasedExpression(file, node), depth);
  }

  /** Whether `node` is the store, is computed from it, or is what the store is about to become. */
  isStore(node: Node | undefined, region = this.pump.region): boolean {
    const { file, keep } = this;
    return (
      node !== undefined &&
      ingredientsOf(file, node, region).some((part) =>
        readsIn(file, part).some((read) => placeOf(file, read) === keep.place),
      )
    );
  }
}

/** Where a delimiter was found says nothing about how much has been kept. */
export function isPositionInInput(file: File, bound: Node): boolean {
  return ingredientsOf(file, bound, bodyAround(bound)).some((part) =>
    within(file, part, "CallExpression").some((call) => SEARCH_METHODS.has(lastName(call.callee))),
  );
}
