import type { Leak } from "../../src/analysis/obligations/index.js";
import {
  contains,
  isNullish,
  receiverOf,
  textOf,
  variableNamed,
  variableOf,
  within,
  type File,
  type Node,
} from "../../src/analysis/syntax/index.js";
import { constantOf, hostOf, isInstance, readsIn, storedValues } from "../../src/analysis/values/index.js";
import type { Suggestion } from "../../src/edits.js";
import {
  lineBefore,
  meansTheSameAt,
  nameOfHandle,
  releaseOfHandle,
  statementLike,
  SUGGESTION_MESSAGES,
  tryFinally,
  type Release,
} from "../../src/leaks/index.js";
import type { Timer } from "./timers.js";

export const TIMER_SUGGESTIONS = {
  ...SUGGESTION_MESSAGES,
  clearFirst: "Add `{{text}}` before the handle is replaced.",
};

export function suggestionsFor(file: File, leak: Leak<Timer>): Suggestion<keyof typeof TIMER_SUGGESTIONS>[] {
  const clearing = clearingOf(file, leak.acquisition);
  return [
    ...tryFinally(file, leak),
    ...(clearing ? [...releaseOfHandle(file, leak, clearing), ...clearFirst(file, leak, clearing)] : []),
  ];
}

/** The canceller must come from where the starter does: each window has timers of its own, and so has Node beside one. */
function clearingOf(file: File, { node, canceller }: Timer): Release | undefined {
  if (node.type !== "CallExpression") return undefined;
  const receiver = receiverOf(node);
  if (!receiver && !isBesideStarter(file, node.callee, canceller)) return undefined;
  if (receiver && receiver.type !== "Identifier") return undefined;
  const callee = receiver ? `${textOf(file, receiver)}.${canceller}` : canceller;
  return {
    codeFor: (handle) => `if (${handle}) ${callee}(${handle})`,
    parts: receiver ? [receiver] : [],
    isRepeatable: true,
    takesAnyConstant: true,
  };
}

/** Whether both are globals, or both come from one import. */
function isBesideStarter(file: File, starter: Node, canceller: string): boolean {
  const [one, other] = [variableOf(file, starter), variableNamed(file, canceller, starter)].map(
    (variable) => variable?.defs[0],
  );
  return one?.type === "ImportBinding" ? one.parent === other?.parent : !one && !other;
}

/** Clears an interval before the write that would lose it, where no work is lost with it. */
function clearFirst(file: File, leak: Leak<Timer>, clearing: Release): Suggestion<"clearFirst">[] {
  const { wayOut, acquisition } = leak;
  if (wayOut.kind !== "overwrite" || wayOut.wait || wayOut.node.type !== "AssignmentExpression") return [];
  const { node: write } = wayOut;
  const statement = write.parent;
  const name = acquisition.handle && nameOfHandle(file, { ...acquisition.handle, store: write });
  if (!name || statement.type !== "ExpressionStatement" || statement.parent.type !== "BlockStatement") return [];
  const isRestart = write === acquisition.handle.store && wayOut.repetition?.kind !== "loop";
  const losesNoWork = isNullish(write.right) || (isRestart && doesTheSameEachTime(file, acquisition));
  if (!losesNoWork || !isAloneInItsHandle(file, acquisition)) return [];
  if (!clearing.parts?.every((part) => meansTheSameAt(file, part, statement))) return [];
  const text = statementLike(file, write, clearing.codeFor(name.text));
  const fix = lineBefore(file, statement, text);
  return fix ? [{ messageId: "clearFirst", data: { text }, fix }] : [];
}

function isAloneInItsHandle(file: File, { node, handle }: Timer): boolean {
  const values = handle ? storedValues(file, handle.place) : [];
  return values.every((value) => contains(value, node) || constantOf(file, value) !== undefined);
}

/** An interval for each argument, or for each object that shares the handle, is several pieces of work. */
function doesTheSameEachTime(file: File, { node, starter, handle }: Timer): boolean {
  if (starter !== "setInterval" || node.type !== "CallExpression") return false;
  const [callback, , ...passed] = node.arguments;
  if (!callback || passed.length > 0) return false;
  const host = hostOf(node);
  const readsThisCall = readsIn(file, callback).some((read) => {
    const declaration = variableOf(file, read)?.defs[0]?.name;
    return declaration !== undefined && contains(host, declaration) && !contains(callback, declaration);
  });
  const isShared = !isInstance(handle?.place.parent) && within(file, callback, "ThisExpression").length > 0;
  return !readsThisCall && !isShared;
}
