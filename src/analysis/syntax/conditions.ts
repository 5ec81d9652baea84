import type { File } from "./file.js";
import { within } from "./nodes.js";
import { consumerOf, isFunction, isNullish, isOfKind, unwrap, wrapped, type Node, type NodeOf } from "./tree.js";

/** A test, and how it must come out. */
export interface Condition {
  readonly test: Node;
  readonly holds: boolean;
}

export interface Comparison {
  readonly node: NodeOf<"BinaryExpression">;
  /** As read with the subject on the left; strict and loose equality are one. */
  readonly operator: string;
  readonly other: Node;
}

const MIRRORED = { "<": ">", ">": "<", "<=": ">=", ">=": "<=", "==": "==", "===": "==", "!=": "!=", "!==": "!=" };
const COMPARISONS = new Set(Object.keys(MIRRORED));
const EQUALITIES = new Set(["==", "===", "!=", "!=="]);

type Equality = NodeOf<"BinaryExpression"> & { operator: "==" | "===" | "!=" | "!==" };
type Ordering = NodeOf<"BinaryExpression"> & { operator: "<" | ">" | "<=" | ">=" };

export function isComparison(node: Node): node is Equality | Ordering {
  return node.type === "BinaryExpression" && COMPARISONS.has(node.operator);
}

export function isEquality(node: Node): node is Equality {
  return node.type === "BinaryExpression" && EQUALITIES.has(node.operator);
}

export function isOrdering(node: Node): node is Ordering {
  return isComparison(node) && !EQUALITIES.has(node.operator);
}

/** The comparison that `subject` is one side of, whichever side that is. */
export function comparisonOf(subject: Node): Comparison | undefined {
  const node = consumerOf(subject);
  if (!isComparison(node)) return undefined;
  if (node.left === wrapped(subject)) return { node, operator: node.operator.slice(0, 2), other: node.right };
  const operator: keyof typeof MIRRORED = node.operator;
  return { node, operator: MIRRORED[operator], other: node.left };
}

export function comparisonsWithin(file: File, region: Node): NodeOf<"BinaryExpression">[] {
  return within(file, region, "BinaryExpression").filter(isComparison);
}

/** Whether only the truthiness of `node` is used. */
export function isTested(node: Node): boolean {
  for (let at = wrapped(node); at.parent; at = wrapped(at.parent)) {
    const { parent } = at;
    if (parent.type !== "LogicalExpression") {
      return parent.type === "UnaryExpression" ? parent.operator === "!" : "test" in parent && parent.test === at;
    }
    if (parent.operator === "&&" && parent.left === at) return true;
  }
  return false;
}

/** The simple facts that follow from a condition: `!(a || b)` gives `!a` and `!b`. */
export function factsOf(condition: Condition): Condition[] {
  const facts: Condition[] = [];
  const pending = [condition];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { holds } = next;
    const test = unwrap(next.test);
    if (test.type === "UnaryExpression" && test.operator === "!") pending.push({ test: test.argument, holds: !holds });
    else if (test.type === "LogicalExpression" && test.operator === (holds ? "&&" : "||")) {
      pending.push({ test: test.left, holds }, { test: test.right, holds });
    } else facts.push({ test, holds });
  }
  return facts;
}

/** What a fact shows to be missing: the `x` of `!x` and of `x == null`. */
export function missingIn({ test, holds }: Condition): Node | undefined {
  if (!isEquality(test)) return holds ? undefined : test;
  if (test.operator.startsWith("=") !== holds) return undefined;
  return isNullish(test.right) ? test.left : isNullish(test.left) ? test.right : undefined;
}

/** The conditions of the branches that hold `node`, up to its function or to `limit`. */
export function branchesAround(node: Node, limit?: Node): Condition[] {
  const conditions: Condition[] = [];
  for (let at = node; at.parent && at !== limit && !isFunction(at.parent); at = at.parent) {
    const { parent } = at;
    if ((parent.type === "IfStatement" || parent.type === "ConditionalExpression") && parent.test !== at) {
      conditions.push({ test: parent.test, holds: parent.consequent === at });
    } else if (parent.type === "LogicalExpression" && parent.right === at) {
      conditions.push({ test: parent.left, holds: parent.operator === "&&" });
    } else if (parent.type === "SwitchCase") conditions.push({ test: parent.parent.discriminant, holds: true });
  }
  return conditions;
}

/** A block is searched this far back for early exits, which keeps a function of many branches linear. */
const MAX_LOOK_BACK = 50;

/** Like `branchesAround`, with the early exits before `node`: after `if (done) return`, `done` is false. */
export function guardsOf(node: Node, limit?: Node): Condition[] {
  const conditions = branchesAround(node, limit);
  for (let at = node; at.parent && at !== limit && !isFunction(at.parent); at = at.parent) {
    if (at.parent.type !== "BlockStatement") continue;
    const statements: Node[] = at.parent.body;
    const position = statements.indexOf(at);
    for (const earlier of statements.slice(Math.max(0, position - MAX_LOOK_BACK), position)) {
      if (earlier.type === "IfStatement" && leaves(earlier.consequent))
        conditions.push({ test: earlier.test, holds: false });
    }
  }
  return conditions;
}

/** The simple facts that hold wherever `node` runs. */
export function factsAt(node: Node): Condition[] {
  return guardsOf(node).flatMap(factsOf);
}

/** Whether a statement ends in `return`, `throw`, `break` or `continue`. */
export function leaves(statement: Node): boolean {
  const last = statement.type === "BlockStatement" ? statement.body.at(-1) : statement;
  return (
    last !== undefined && isOfKind(last, "ReturnStatement", "ThrowStatement", "BreakStatement", "ContinueStatement")
  );
}
