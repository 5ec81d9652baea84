import { perFile, type File } from "./file.js";
import { append, groupBy } from "./grouping.js";
import { bodyAround, lastName, type Call, type Node, type NodeOf, type NodeType } from "./tree.js";

const NONE: readonly never[] = [];

/** Calls `visit` with each child of `node`, last child first. */
export function forEachChild(file: File, node: Node, visit: (child: Node) => void): void {
  const keys = file.source.visitorKeys[node.type] ?? NONE;
  for (let k = keys.length - 1; k >= 0; k--) {
    const child = node[keys[k] as keyof Node] as unknown as Node | (Node | null)[] | null | undefined;
    if (!child) continue;
    if (!Array.isArray(child)) visit(child);
    else {
      for (let i = child.length - 1; i >= 0; i--) {
        const item = child[i];
        if (item) visit(item);
      }
    }
  }
}

// The only walk over the whole tree. It keeps its own stack, because generated code nests thousands deep.
const byType = perFile((file) => {
  const groups = new Map<string, Node[]>();
  const pending: Node[] = [file.source.ast];
  const postpone = (child: Node): void => void pending.push(child);
  for (let node = pending.pop(); node; node = pending.pop()) {
    append(groups, node.type, node);
    if (node.type !== "Identifier" || node.typeAnnotation) forEachChild(file, node, postpone);
  }
  return groups;
});

/** Every node of the given types; each type's nodes are in source order. */
export function nodesOf<Type extends NodeType>(file: File, ...types: readonly Type[]): readonly NodeOf<Type>[] {
  const groups = byType(file);
  const found = types.length === 1 ? groups.get(types[0] as string) : types.flatMap((type) => groups.get(type) ?? NONE);
  return (found ?? NONE) as readonly NodeOf<Type>[];
}

/** How many items of a list in source order start before `offset`. */
function countBefore<Item>(items: readonly Item[], offset: number, nodeOf: (item: Item) => Node): number {
  let low = 0;
  for (let high = items.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (nodeOf(items[middle] as Item).range[0] < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The last `count` nodes that start before `limit` ends, from a list in source order. */
export function lastUpTo<Found extends Node>(nodes: readonly Found[], limit: Node, count: number): Found[] {
  const end = countBefore(nodes, limit.range[1], (node) => node);
  return nodes.slice(Math.max(0, end - count), end);
}

/** The items that lie inside `region`, from a list in source order. */
export function sliceWithin<Item>(items: readonly Item[], region: Node, nodeOf: (item: Item) => Node): Item[] {
  const [start, end] = region.range;
  const found: Item[] = [];
  for (let i = countBefore(items, start, nodeOf); i < items.length; i++) {
    const item = items[i] as Item;
    const { range } = nodeOf(item);
    if (range[0] >= end) break;
    if (range[1] <= end) found.push(item);
  }
  return found;
}

/** The nodes of the given types inside `region`, which counts too, and inside its nested functions. */
export function within<Type extends NodeType>(file: File, region: Node, ...types: readonly Type[]): NodeOf<Type>[] {
  return types.flatMap((type) => sliceWithin(nodesOf(file, type), region, (node) => node));
}

/** Like `within` for a function or program, without its nested functions. */
export function ownNodes<Type extends NodeType>(
  file: File,
  body: Node,
  ...types: readonly Type[]
): readonly NodeOf<Type>[] {
  const lists = types.map((type) => nodesByBody(file)(type).get(body) ?? NONE);
  return (lists.length === 1 ? lists[0] : lists.flat()) as readonly NodeOf<Type>[];
}

const nodesByBody = perFile((file) => {
  const known = new Map<NodeType, ReadonlyMap<Node, readonly Node[]>>();
  return (type: NodeType) => {
    const groups = known.get(type) ?? groupBy(nodesOf(file, type), bodyAround);
    known.set(type, groups);
    return groups;
  };
});

/** The file's calls, by the last name of what they call. */
export const callsByName = perFile((file) => groupBy(nodesOf(file, "CallExpression"), (call) => lastName(call.callee)));

export function callsNamed(file: File, names: Iterable<string>): Call[] {
  const groups = callsByName(file);
  return [...new Set(names)].flatMap((name) => groups.get(name) ?? []);
}
