import type { File, Node } from "../syntax/index.js";
import { hostOf } from "../values/index.js";
import { membershipOf } from "./components/membership.js";
import { isLocalTo } from "./handles.js";
import type { Acquisition, Repetition, Span } from "./model.js";
import { guardsAround, isGuarded, loopAround, repetitionsOf } from "./repetition.js";
import { callSpan } from "./work/calls.js";
import { operationSpan } from "./work/operations.js";
import { promiseSpan, raceSpan } from "./work/promises.js";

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

function componentSpan(file: File, { node, handle, lasts, runsByItself, subjectEnds }: Acquisition): Span | undefined {
  const membership = subjectEnds ? undefined : membershipOf(file, node);
  // What runs out by itself, and that nobody keeps hold of, serves only the event that started it.
  if (!membership || (lasts === "a while" && !handle && !membership.start)) return undefined;
  // A `stop` that releases nothing is a command, which contradicts only something that keeps on running.
  if (membership.component.kind === "commanded" && !runsByItself) return undefined;
  return { kind: "component", ...membership };
}

/** A handle that outlives the call or the round of a loop is the only way to reach what it stands for. */
function handleSpan(_: File, { handle, node, lasts, isPresumed }: Acquisition): Span | undefined {
  if (!handle || (isPresumed && lasts === "a while") || handle.store.type !== "AssignmentExpression") return undefined;
  return isLocalTo(handle.place, loopAround(node) ?? handle.store) ? undefined : { kind: "handle", handle };
}

function roundSpan(file: File, acquisition: Acquisition): Span | undefined {
  const { lasts, releases, isIdempotent, subjectEnds } = acquisition;
  if (lasts !== "for good" || releases.length > 0 || isIdempotent || subjectEnds) return undefined;
  const isOpen = (site: Node): boolean =>
    !isGuarded(file, site) && (hostOf(site) === hostOf(acquisition.node) || guardsAround(site).length === 0);
  // Guards cost more to find than triggers, and most code has no round for them to guard against.
  const repetition = firstRound(file, acquisition, () => true) && firstRound(file, acquisition, isOpen);
  return repetition && { kind: "round", repetition };
}

function firstRound(file: File, acquisition: Acquisition, isOpen: (site: Node) => boolean): Repetition | undefined {
  // What ends with its component piles up only where the component itself runs it again.
  const isHeldInCheck = acquisition.endsWithComponent && acquisition.callback;
  for (const repetition of repetitionsOf(file, acquisition, isOpen))
    if (repetition.kind === "update" || (repetition.kind === "event" && !isHeldInCheck)) return repetition;
  return undefined;
}
