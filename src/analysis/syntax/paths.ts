import type { Condition } from "./conditions.js";
import type { File } from "./file.js";
import { graphOf, type Step } from "./graph.js";
import { bodyAround, isFunction, type Node } from "./tree.js";

export interface Search {
  /** Paths start after this node, or at the start of `body`. */
  readonly from: Node | { readonly body: Node; readonly type?: undefined };
  /** A path ends, unreported, at such a node. */
  readonly avoiding?: (node: Node) => boolean;
  /** A path ends, unreported, at a branch that it cannot or need not take. */
  readonly unless?: (condition: Condition) => boolean;
  /** Which calls and awaits can fail; by default none. A `throw` always does. */
  readonly mayThrow?: (node: Node) => boolean;
}

/** How a path leaves its function. */
interface Exit {
  readonly failed: boolean;
  /** The `return`, or what threw, looking through a rethrow; absent when the path runs off the end. */
  readonly cause: Node | undefined;
}

export interface Paths {
  readonly nodes: ReadonlySet<Node>;
  readonly exits: readonly Exit[];
}

/** All that the search's paths pass; absent when the function is too large to tell. */
export function explore(file: File, { from, avoiding, unless, mayThrow }: Search): Paths | undefined {
  const graph = graphOf(file, from.type ? bodyAround(from) : from.body);
  const starts = from.type ? graph?.steps.get(from)?.flatMap((step) => step.next) : graph && [graph.entry];
  if (!graph || !starts || graph.budget < 0) return undefined;
  const nodes = new Set<Node>();
  const exits: Exit[] = [];
  const causes = new Map<Step, Node | undefined>(starts.map((step) => [step, undefined]));
  const follow = (step: Step, cause: Node | undefined): void => {
    if (step === graph.returned || step === graph.failed) exits.push({ failed: step === graph.failed, cause });
    else if (!causes.has(step)) causes.set(step, cause);
  };
  if (causes.delete(graph.returned)) follow(graph.returned, undefined);
  for (const [{ node, condition, next, thrown }, cause] of causes) {
    if ((node && avoiding?.(node)) || (condition && unless?.(condition))) continue;
    if (node) nodes.add(node);
    for (const step of next) follow(step, cause ?? (node?.type === "ReturnStatement" ? node : undefined));
    if (thrown && node?.type === "ThrowStatement") follow(thrown, cause ?? node);
    else if (thrown && node && mayThrow?.(node)) follow(thrown, node);
  }
  graph.budget -= causes.size;
  return { nodes, exits };
}

/** The node in `body`'s own flow that stands for `node`: itself, or the nested function that holds it. */
export function positionIn(body: Node, node: Node): Node {
  let position = node;
  for (let around = bodyAround(node); around !== body && isFunction(around); around = bodyAround(around))
    position = around;
  return position;
}

/** Whether some path leads from `from` to `to`. A function too large to tell gives no. */
export function canReach(file: File, from: Node, to: Node, avoiding?: (node: Node) => boolean): boolean {
  return explore(file, { from, avoiding })?.nodes.has(positionIn(bodyAround(from), to)) ?? false;
}

/** Whether `node` can run with none of `others` having run before it in its function. */
export function canRunWithout(file: File, node: Node, others: (node: Node) => boolean): boolean {
  return explore(file, { from: { body: bodyAround(node) }, avoiding: others })?.nodes.has(node) ?? false;
}
