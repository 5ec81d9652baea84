import { apparentEventOf } from "../../src/analysis/flow/index.js";
import { custodyOf, listenersOn, runsAny, type Leak } from "../../src/analysis/obligations/index.js";
import {
  eventHandledBy,
  isEndingEvent,
  QUIETLY_CLOSED,
  REPEATABLE_CLOSERS,
} from "../../src/analysis/platform/index.js";
import { accessOn, isInvocation, lastName, type File, type Node } from "../../src/analysis/syntax/index.js";
import { externalName, isAlways, isUnresolved, placeOf, typeOf, type Type } from "../../src/analysis/values/index.js";
import type { Suggestion } from "../../src/edits.js";
import { releaseOfHandle, SUGGESTION_MESSAGES, teardownFor, tryFinally } from "../../src/leaks/index.js";
import type { Resource } from "./resources.js";

export function suggestionsFor(file: File, leak: Leak<Resource>): Suggestion<keyof typeof SUGGESTION_MESSAGES>[] {
  return [...tryFinally(file, leak), ...closingInTeardown(file, leak)];
}

function closingInTeardown(file: File, leak: Leak<Resource>): Suggestion<"addRelease">[] {
  const { node, closer } = leak.acquisition;
  if (!closer || closer.startsWith("[") || !isInvocation(node) || !isLeftAlone(file, leak)) return [];
  const isQuiet = QUIETLY_CLOSED.has(externalName(file, node.callee));
  if (!isQuiet && !isAlways(typeOf(file, node), (type) => closesAtOnce(type, closer))) return [];
  return releaseOfHandle(file, leak, {
    codeFor: (handle) => `${handle}?.${closer}()`,
    isRepeatable: isQuiet || REPEATABLE_CLOSERS.has(closer),
  });
}

/** Whether nothing else closes it, the teardown has no more use for it, and no handler answers its end. */
function isLeftAlone(file: File, leak: Leak<Resource>): boolean {
  const { node, releases } = leak.acquisition;
  const teardown = teardownFor(file, leak);
  if (!teardown || releases.length > 0) return false;
  const uses = custodyOf(file, node, () => undefined).uses.filter((use) => use !== node);
  return !runsAny(file, teardown, uses) && !hasEndingHandler(file, uses);
}

/** Such a handler often connects again. */
function hasEndingHandler(file: File, uses: readonly Node[]): boolean {
  const byPlace = new Map(uses.map((use) => [placeOf(file, use), use]));
  const events = [
    ...[...byPlace.values()].flatMap((use) => listenersOn(file, use)).map((one) => apparentEventOf(file, one)),
    ...uses.flatMap((use) => accessOn(use) ?? []).flatMap((access) => eventHandledBy(lastName(access)) ?? []),
  ];
  return events.some((event) => isEndingEvent(event) || event === "error");
}

/** A closer that gives a promise would have to be waited for, and one that takes an argument needs it. */
function closesAtOnce(type: Type, closer: string): boolean {
  const method = type.member?.(closer);
  if (!method) return false;
  return isAlways(method.type(), ({ signature }) => {
    const found = signature?.();
    return (
      found !== undefined &&
      found.parameters.every(({ optional, rest }) => optional || rest) &&
      found.result().every((result) => !isUnresolved(result) && result.name !== "Promise" && !result.member?.("then"))
    );
  });
}
