import type { Condition } from "./conditions.js";
import { remembered, type File } from "./file.js";
import { append } from "./grouping.js";
import { forEachChild } from "./nodes.js";
import { isClass, isFunction, isLoop, type Loop, type Node, type NodeOf } from "./tree.js";

/** A point in a function's run: `node` has just been evaluated, or `condition` has just been found. */
export interface Step {
  readonly node: Node | undefined;
  readonly condition: Condition | undefined;
  readonly next: Step[];
  /** Where control goes if `node` throws or rejects instead. */
  readonly thrown: Step | undefined;
}

/** ESLint's code paths fork only at a `try` block's first call, so they cannot say what a later throw skips. */
export interface Graph {
  readonly entry: Step;
  readonly returned: Step;
  readonly failed: Step;
  /** A node in a `finally` block has one step for each way into the block. */
  readonly steps: Map<Node, Step[]>;
  /** How many more steps searches may visit. */
  budget: number;
}

/** Where each kind of jump goes, by `return`, `throw`, `break`, `continue`, `break label` and `continue label`. */
type Jumps = (jump: string) => Step;

const MAX_STEPS = 20_000;
const MAX_NESTING = 400;
const SEARCH_BUDGET = 400_000;
const CAN_THROW = new Set(["CallExpression", "NewExpression", "AwaitExpression", "YieldExpression"]);

/** The control flow of a function or program; absent for one too large to follow. */
export const graphOf = remembered((file, body: Node): Graph | undefined => new Builder(file).graph(body), undefined);

/** Builds from the end backwards: each method takes the step that follows a node, and gives the node's first step. */
class Builder {
  private readonly steps = new Map<Node, Step[]>();
  private size = 0;
  private nesting = 0;

  constructor(private readonly file: File) {}

  graph(body: Node): Graph | undefined {
    const returned = this.step([]);
    const failed = this.step([]);
    const jumps: Jumps = (jump) => (jump === "throw" ? failed : returned);
    const entry = isFunction(body) ? this.build(body.body, returned, jumps) : this.children(body, returned, jumps);
    return this.size > MAX_STEPS ? undefined : { entry, returned, failed, steps: this.steps, budget: SEARCH_BUDGET };
  }

  private step(next: Step[], node?: Node, thrown?: Step, condition?: Condition): Step {
    const step = { node, condition, next, thrown };
    if (node) append(this.steps, node, step);
    this.size++;
    return step;
  }

  private build(node: Node | null | undefined, next: Step, jumps: Jumps): Step {
    if (this.nesting > MAX_NESTING) this.size = Infinity;
    if (!node || this.size > MAX_STEPS) return next;
    this.nesting++;
    const first = isLoop(node) ? this.loop(node, next, jumps) : this.construct(node, next, jumps);
    this.nesting--;
    return first;
  }

  private children(node: Node, next: Step, jumps: Jumps): Step {
    let first = next;
    forEachChild(this.file, node, (child) => (first = this.build(child, first, jumps)));
    return first;
  }

  private construct(node: Node, next: Step, jumps: Jumps): Step {
    if (isFunction(node) || isClass(node) || node.type === "Identifier") return this.step([next], node);
    switch (node.type) {
      case "IfStatement":
      case "ConditionalExpression": {
        const after = this.step([next], node);
        return this.branch(
          node.test,
          this.build(node.consequent, after, jumps),
          this.build(node.alternate, after, jumps),
          jumps,
        );
      }
      case "LogicalExpression": {
        const after = this.step([next], node);
        const right = this.build(node.right, after, jumps);
        return node.operator === "&&"
          ? this.branch(node.left, right, after, jumps)
          : this.branch(node.left, after, right, jumps);
      }
      case "ReturnStatement":
        return this.build(node.argument, this.step([jumps("return")], node), jumps);
      case "ThrowStatement":
        return this.build(node.argument, this.step([], node, jumps("throw")), jumps);
      case "BreakStatement":
      case "ContinueStatement": {
        const keyword = node.type === "BreakStatement" ? "break" : "continue";
        return this.step([jumps(node.label ? `${keyword} ${node.label.name}` : keyword)], node);
      }
      case "LabeledStatement":
        return this.build(node.body, next, (jump) => (jump === `break ${node.label.name}` ? next : jumps(jump)));
      case "SwitchStatement":
        return this.switch(node, next, jumps);
      case "TryStatement":
        return this.try(node, next, jumps);
      case "VariableDeclarator":
        return this.build(node.init, this.build(node.id, this.step([next], node), jumps), jumps);
      default:
        return this.children(
          node,
          this.step([next], node, CAN_THROW.has(node.type) ? jumps("throw") : undefined),
          jumps,
        );
    }
  }

  private branch(test: Node, yes: Step, no: Step, jumps: Jumps): Step {
    if (test.type === "LogicalExpression" && test.operator !== "??" && this.nesting < MAX_NESTING) {
      this.nesting++;
      const right = this.branch(test.right, yes, no, jumps);
      const first =
        test.operator === "&&" ? this.branch(test.left, right, no, jumps) : this.branch(test.left, yes, right, jumps);
      this.nesting--;
      return first;
    }
    if (test.type === "Literal") return test.value ? yes : no;
    const outcomes = [true, false].map((holds) => this.step([holds ? yes : no], undefined, undefined, { test, holds }));
    return this.build(test, this.step(outcomes), jumps);
  }

  /** A loop's own step is the start of each round. */
  private loop(node: Loop, next: Step, jumps: Jumps): Step {
    const isAwaited = node.type === "ForOfStatement" && node.await;
    const round = this.step([], node, isAwaited ? jumps("throw") : undefined);
    const again = node.type === "ForStatement" ? this.build(node.update, round, jumps) : round;
    const label = node.parent.type === "LabeledStatement" ? `continue ${node.parent.label.name}` : "";
    const body = this.build(node.body, again, (jump) => {
      if (jump === "break") return next;
      return jump === "continue" || jump === label ? again : jumps(jump);
    });
    if ("right" in node) {
      round.next.push(this.build(node.left, body, jumps), next);
      return this.build(node.right, round, jumps);
    }
    round.next.push(node.test ? this.branch(node.test, body, next, jumps) : body);
    if (node.type === "DoWhileStatement") return body;
    return node.type === "ForStatement" ? this.build(node.init, round, jumps) : round;
  }

  private switch(node: NodeOf<"SwitchStatement">, next: Step, jumps: Jumps): Step {
    const inner: Jumps = (jump) => (jump === "break" ? next : jumps(jump));
    const targets = node.cases.some(({ test }) => !test) ? [] : [next];
    let following = next;
    for (const clause of node.cases.toReversed()) targets.push((following = this.children(clause, following, inner)));
    return this.build(node.discriminant, this.step(targets, node), jumps);
  }

  private try(node: NodeOf<"TryStatement">, next: Step, jumps: Jumps): Step {
    const copies = new Map<string, Step>();
    const throughFinally: Jumps = (jump) => {
      let copy = copies.get(jump);
      if (!copy) copies.set(jump, (copy = this.build(node.finalizer, jumps(jump), jumps)));
      return copy;
    };
    const after = this.build(node.finalizer, next, jumps);
    const handler = node.handler && this.build(node.handler.body, after, throughFinally);
    const block = this.build(node.block, after, (jump) => (jump === "throw" && handler) || throughFinally(jump));
    return this.step([block], node);
  }
}
