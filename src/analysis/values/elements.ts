import { ELEMENT_COPIERS, ELEMENT_GETTERS, ELEMENT_KEEPERS, ELEMENT_VISITORS } from "../platform/index.js";
import {
  functionTaking,
  isFunction,
  lastName,
  passedTo,
  receiverOf,
  remembered,
  unwrap,
  variableOf,
  type Call,
  type File,
  type Node,
} from "../syntax/index.js";
import { parameterAt, returnsOf } from "./calls.js";
import { branchesOf } from "./origins.js";
import { externalName, placeOf } from "./places.js";

/** The collection that `node` is an element of: by index, by a getter, as a loop variable or a callback's parameter. */
export const elementSource = remembered((file, written: Node): Node | undefined => {
  const node = unwrap(written);
  if (node.type === "MemberExpression")
    return node.computed && (placeOf(file, node)?.isElement ?? true) ? node.object : undefined;
  if (node.type === "CallExpression" && lastName(node.callee) === "reduce") return listReducedToElement(file, node);
  if (node.type === "CallExpression")
    return ELEMENT_GETTERS.has(lastName(node.callee)) && node.arguments.length <= 1 && !externalName(file, node.callee)
      ? sameElements(file, receiverOf(node))
      : undefined;
  const binding = node.type === "Identifier" ? variableOf(file, node)?.defs[0]?.name : node;
  const parent = binding?.parent;
  if (!binding || !parent) return undefined;
  if (isFunction(parent)) {
    const call = passedTo(parent)?.call;
    const isVisited = call?.type === "CallExpression" && ELEMENT_VISITORS.has(lastName(call.callee));
    return isVisited && parameterAt(parent, 0) === binding ? sameElements(file, receiverOf(call)) : undefined;
  }
  // The second half of an entry, as in `for (const [key, value] of map)`.
  if (parent.type === "ArrayPattern") return parent.elements[1] === binding ? elementSource(file, parent) : undefined;
  if (parent.type !== "VariableDeclarator" || parent.id !== binding) return undefined;
  if (parent.init) return binding.type === "Identifier" ? elementSource(file, parent.init) : undefined;
  const loop = parent.parent.parent;
  return loop.type === "ForOfStatement" ? sameElements(file, loop.right) : undefined;
}, undefined);

/** The list in a `reduce` that only chooses between its best so far and the next element. */
function listReducedToElement(file: File, call: Call): Node | undefined {
  const [chooser] = call.arguments;
  if (!chooser || !isFunction(chooser)) return undefined;
  const results = returnsOf(file, chooser).flatMap(branchesOf);
  const isChoice =
    results.length > 1 && results.every((result) => functionTaking(variableOf(file, result)) === chooser);
  return isChoice ? sameElements(file, receiverOf(call)) : undefined;
}

/** The collection behind a copy or an iterator of it. */
export function sameElements(file: File, collection: Node | undefined): Node | undefined {
  for (let at = collection && unwrap(collection); at;) {
    const inner = copiedBy(file, at);
    if (!inner) return at;
    at = unwrap(inner);
  }
  return undefined;
}

function copiedBy(file: File, node: Node): Node | undefined {
  if (node.type === "ArrayExpression")
    return node.elements[0]?.type === "SpreadElement" ? node.elements[0].argument : undefined;
  if (node.type !== "CallExpression") return undefined;
  if (ELEMENT_COPIERS.has(externalName(file, node.callee)))
    return node.arguments.length === 1 ? node.arguments[0] : undefined;
  const name = lastName(node.callee);
  return ELEMENT_KEEPERS.has(name) || name === "entries" ? receiverOf(node) : undefined;
}
