import { calleeOf } from "../calls.js";
import { remembered, type File } from "../file.js";
import { ownNodes } from "../nodes.js";
import { externalName } from "../places.js";
import { isLoggingName, SAFE_GLOBALS, SAFE_METHODS } from "../platform/effects.js";
import { settlerKind } from "../promises.js";
import { closest, contains, lastName, receiverOf, type Call, type FunctionNode, type Node } from "../syntax.js";

export function isLogging(call: Call): boolean {
  const receiver = receiverOf(call);
  return isLoggingName(lastName(call.callee)) || (receiver !== undefined && isLoggingName(lastName(receiver)));
}

/** Whether a step can fail in ordinary use: any wait, and any call that is not known to be safe. */
export function mayThrow(file: File, node: Node): boolean {
  if (node.type === "NewExpression") return false;
  if (node.type !== "CallExpression") return true;
  // Clean-up code is trusted not to fail.
  const guarded = closest(node, (ancestor) => ancestor.type === "TryStatement");
  if (guarded?.finalizer && contains(guarded.finalizer, node)) return false;
  const callee = calleeOf(file, node);
  if (callee) return !callee.async && bodyMayThrow(file, callee);
  const isSafeGlobal = SAFE_GLOBALS.has(externalName(file, node.callee).split(".")[0] ?? "");
  return (
    !isSafeGlobal && !SAFE_METHODS.has(lastName(node.callee)) && !isLogging(node) && !settlerKind(file, node.callee)
  );
}

const bodyMayThrow = remembered(
  (file, body: FunctionNode): boolean =>
    ownNodes(file, body, "CallExpression", "ThrowStatement").some((node) => mayThrow(file, node)),
  false,
);
