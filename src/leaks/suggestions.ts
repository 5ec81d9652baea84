import type { Acquisition, Handle, Leak } from "../analysis/obligations/index.js";
import { REF_MEMBERS } from "../analysis/platform/index.js";
import {
  contains,
  isInvocation,
  isReassigned,
  textOf,
  variableOf,
  withoutAwait,
  type File,
  type FunctionNode,
  type Node,
} from "../analysis/syntax/index.js";
import { branchesOf, constantOf, isInstance, placeOf, resolved, storedValues } from "../analysis/values/index.js";
import type { Suggestion } from "../edits.js";
import { livenessGuardOf, releaseIn, teardownFor } from "./teardown-edit.js";

export const SUGGESTION_MESSAGES = {
  useFinally: "Move the release into a `finally` block.",
  addRelease: "Add `{{text}}` to the teardown.",
};

/** How to release what a handle holds. */
export interface Release {
  /** The code, which must do nothing when the handle is empty. */
  readonly codeFor: (handle: string) => string;
  /** The expressions that it repeats, besides the handle. */
  readonly parts?: readonly Node[];
  /** Whether a second release does nothing. */
  readonly isRepeatable: boolean;
  /** Whether it can be given a placeholder such as `0` or `false`. */
  readonly takesAnyConstant?: boolean;
}

/** Writes a release of the handle in the teardown. */
export function releaseOfHandle(file: File, leak: Leak, release: Release): Suggestion<"addRelease">[] {
  const { span, acquisition } = leak;
  const teardown = teardownFor(file, leak);
  const name = acquisition.handle && nameOfHandle(file, acquisition.handle);
  if (!teardown || !name || span.kind !== "component" || !holdsOnlyItsLike(file, acquisition, release)) return [];
  if (!belongsTo(span.component.scope, acquisition)) return [];
  if (!release.isRepeatable && span.component.kind !== "mounted" && !livenessGuardOf(file, teardown)) return [];
  if (name.needsThis && !isMethodBeside(teardown, acquisition)) return [];
  return releaseIn(file, leak, teardown, {
    code: release.codeFor(name.text),
    parts: [...name.parts, ...(release.parts ?? [])],
    messageId: "addRelease",
  });
}

/** How to read a handle, where reading it cannot throw. */
export function nameOfHandle(
  file: File,
  { store }: Handle,
): { text: string; parts: Node[]; needsThis?: boolean } | undefined {
  if (store.type === "PropertyDefinition") {
    const isPlainField = !store.static && !store.computed && store.key.type !== "Literal";
    return isPlainField ? { text: `this.${textOf(file, store.key)}`, parts: [], needsThis: true } : undefined;
  }
  const target = store.type === "VariableDeclarator" ? store.id : store.type === "AssignmentExpression" && store.left;
  // The text of a declared name includes its annotation.
  if (target && target.type === "Identifier") return { text: target.name, parts: [target] };
  if (!target || target.type !== "MemberExpression" || target.computed) return undefined;
  const holder = variableOf(file, target.object);
  const isRef = holder !== undefined && !isReassigned(holder) && REF_MEMBERS.has(textOf(file, target.property));
  return isRef || target.object.type === "ThisExpression" ? { text: textOf(file, target), parts: [target] } : undefined;
}

function isMethodBeside({ parent }: FunctionNode, { handle }: Acquisition): boolean {
  return parent.parent === handle?.store.parent && "static" in parent && !parent.static;
}

/** A handle that several components share may hold another's. */
function belongsTo(component: Node, { handle }: Acquisition): boolean {
  if (!handle) return false;
  const { root, parent } = handle.place;
  const declaration = root.variable?.defs[0]?.name;
  const isField = handle.store.type === "AssignmentExpression" && isOnThis(handle.store.left);
  return isField || isInstance(parent) || (declaration !== undefined && contains(component, declaration));
}

function isOnThis(target: Node): boolean {
  return target.type === "MemberExpression" && target.object.type === "ThisExpression";
}

/** Whether the handle is never given what is borrowed, or what is released in another way. */
function holdsOnlyItsLike(file: File, { handle }: Acquisition, { takesAnyConstant }: Release): boolean {
  if (!handle || handle.place.variable?.defs[0]?.type === "Parameter") return false;
  const values = storedValues(file, handle.place)
    .flatMap(branchesOf)
    .map((value) => withoutAwait(resolved(file, value)))
    .filter((value) => !takesAnyConstant || constantOf(file, value) === undefined);
  const makers = new Set(values.map((value) => (isInvocation(value) && placeOf(file, value.callee)) || value));
  return makers.size === 1;
}
