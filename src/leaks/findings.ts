import type { Fault, Leak } from "../analysis/obligations/index.js";
import { isDisposerName } from "../analysis/platform/index.js";
import { isInvocation, labelOf, lastName, receiverOf, unwrap, type File, type Node } from "../analysis/syntax/index.js";
import { phrasesFor } from "./wording.js";

/** The narrowest range that shows an acquisition: the name of the function that makes it. */
export function nameOfMaker(node: Node): Node {
  if (node.type === "AssignmentExpression") return node.left;
  if (!isInvocation(node)) return node;
  const callee = unwrap(node.callee);
  return callee.type === "MemberExpression" ? callee.property : callee;
}

/** A leak as a finding. The thing goes by its handle's name, or else by `description`. */
export function describeLeak(
  file: File,
  leak: Leak,
  description: string,
  correction = correctionOf(leak.acquisition.attempt),
): { node: Node; messageId: Fault; data: Record<string, string> } {
  const { node, handle } = leak.acquisition;
  const store = handle?.store;
  const name = store?.type === "AssignmentExpression" ? labelOf(file, store.left) : handle?.place.key;
  // A handle that is the undoing function is no name for what it undoes.
  const thing = name && !isDisposerName(name) ? `\`${name}\`` : description;
  return { node: nameOfMaker(node), messageId: leak.fault, data: { thing, correction, ...phrasesFor(file, leak) } };
}

/** The correction for `handle.close;` and `handle.close.bind(handle);`, or for a call that is given the wrong thing. */
function correctionOf(attempt: Node | undefined): string {
  if (attempt?.type !== "CallExpression") return attempt ? `Call \`${lastName(attempt)}()\`` : "";
  const bound = lastName(attempt.callee) === "bind" ? receiverOf(attempt) : undefined;
  return bound ? correctionOf(bound) : "Pass both calls the same argument";
}
