import type { File, Node } from "../syntax/index.js";
import { hostOf } from "../values/index.js";
import { membershipOf } from "./components/membership.js";
import { isLocalTo } from "./handles.js";
import type { Acquisition, Span } from "./model.js";
import { guardsAround, isGuarded, loopAround, repetitionsOf } from "./repetition.js";
import { callSpan, operationSpan, promiseSpan, raceSpan } from "./work.js";

/** What the acquisition serves, narrowest first. With no span, it serves the program. */
export function* spansOf(file: File, acquisition: Acquisition, siblings: readonly Acquisition[]): Iterable<Span> {
  if (acquisition.lasts === "briefly") return;
  const awaited = raceSpan(file, acquisition) ?? promiseSpan(file, acquisition);
  if (awaited) {
    yield awaited;
    return;
  }
  const questions = [callSpan, operationSpan, subjectSpan, componentSpan, handleSpan, roundSpan];
  for (const question of questions) {
    const span = question(file, acquisition, siblings);
    if (span) yield span;
  }
}

function subjectSpan(_: File, { subjectEnds }: Acquisition): Span | undefined {
  return subjectEnds && { kind: "subject", endings: subjectEnds };
}

function componentSpan(
  file: File,
  { node, callback, releases, lasts, runsByItself, subjectEnds }: Acquisition,
): Span | undefined {
  const membership = subjectEnds ? undefined : membershipOf(file, node);
  // A `stop` that releases nothing is a command, which contradicts only something that keeps on running.
  if (!membership || (membership.component.kind === "commanded" && !runsByItself)) return undefined;
  // An object with no teardown is at fault only where something that calls it back keeps it alive.
  const keepsItAlive = callback !== undefined && releases.length === 0 && lasts === "for good";
  return membership.component.kind === "endless" && !keepsItAlive ? undefined : { kind: "component", ...membership };
}

/** A handle that outlives the call or the round of a loop is the only way to reach what it stands for. */
function handleSpan(_: File, { handle, node }: Acquisition): Span | undefined {
  if (!handle || handle.store.type !== "AssignmentExpression") return undefined;
  return isLocalTo(handle.place, loopAround(node) ?? handle.store) ? undefined : { kind: "handle", handle };
}

function roundSpan(file: File, acquisition: Acquisition): Span | undefined {
  const { lasts, releases, isIdempotent, subjectEnds } = acquisition;
  if (lasts !== "for good" || releases.length > 0 || isIdempotent || subjectEnds) return undefined;
  const isOpen = (site: Node): boolean =>
    !isGuarded(file, site) && (hostOf(site) === hostOf(acquisition.node) || guardsAround(site).length === 0);
  const repetitions = [...repetitionsOf(file, acquisition, isOpen)].sort(
    (a, b) => Number(a.kind === "call") - Number(b.kind === "call"),
  );
  for (const repetition of repetitions)
    // What ends with its component piles up only where the component itself runs it again.
    if (
      repetition.kind === "update" ||
      !(acquisition.endsWithComponent && (acquisition.callback ?? repetition.kind === "call"))
    )
      return { kind: "round", repetition };
  return undefined;
}
