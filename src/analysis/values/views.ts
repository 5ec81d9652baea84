import {
  BUFFER_PART_METHODS,
  IN_PLACE_METHODS,
  NODE_BUFFER,
  PART_METHODS,
  RAW_BUFFERS,
  VIEW_TYPES,
} from "../platform/index.js";
import { lastName, receiverOf, unwrap, variableOf, type Call, type File, type Node } from "../syntax/index.js";
import { resolved } from "./origins.js";
import { externalName, placeOf } from "./places.js";
import { isOfType } from "./types/type-of.js";

/** The array or buffer whose memory `node` shares, if it is a view of one. */
export function viewedBy(file: File, node: Node): Node | undefined {
  if (node.type === "MemberExpression")
    return lastName(node) === "buffer" && isOfType(file, node.object, VIEW_TYPES) ? node.object : undefined;
  if (node.type === "Identifier") return viewedByAlias(file, node);
  if (node.type !== "CallExpression" && node.type !== "NewExpression") return undefined;
  const [first] = node.arguments;
  const callee = externalName(file, node.callee);
  if (callee === "DataView") return first;
  // Given an `ArrayBuffer` these share it; given an array they copy.
  if (VIEW_TYPES.has(callee) || callee === "Buffer.from") return first && isRawBuffer(file, first) ? first : undefined;
  if (node.type !== "CallExpression") return undefined;
  return IN_PLACE_METHODS.has(lastName(node.callee)) || takesPart(file, node) ? receiverOf(node) : undefined;
}

/** Whether a call gives a part of its receiver's memory. `slice` copies a typed array, but not a `Buffer`. */
export function takesPart(file: File, call: Call): boolean {
  const method = lastName(call.callee);
  const receiver = receiverOf(call);
  if (!receiver) return false;
  if (PART_METHODS.has(method)) return true;
  // What is declared as a `Uint8Array` may be given a `Buffer`.
  return (
    BUFFER_PART_METHODS.has(method) &&
    [receiver, resolved(file, receiver)].some((one) => isOfType(file, one, NODE_BUFFER))
  );
}

/** `const { buffer } = bytes` and `const raw = bytes.buffer`. */
function viewedByAlias(file: File, node: Node): Node | undefined {
  const binding = variableOf(file, node)?.defs[0]?.name;
  const holder =
    binding?.parent.type === "Property" && lastName(binding.parent.key) === "buffer"
      ? binding.parent.parent.parent
      : binding?.parent;
  if (holder?.type !== "VariableDeclarator" || !holder.init || placeOf(file, node)?.key !== "buffer") return undefined;
  if (holder.id === binding) return viewedBy(file, unwrap(holder.init));
  return isOfType(file, holder.init, VIEW_TYPES) ? holder.init : undefined;
}

export function isRawBuffer(file: File, node: Node): boolean {
  return isOfType(file, node, RAW_BUFFERS);
}
