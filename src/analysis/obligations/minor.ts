import { decoratorsOf } from "../flow/index.js";
import { isFunction, lastName, mentions, type File, type Node } from "../syntax/index.js";
import { callSitesOf, definitionsOf, placeOf } from "../values/index.js";
import { membershipOf } from "./components/membership.js";
import type { Acquisition, Component, Leak, Repetition } from "./model.js";
import { isUnforeseen } from "./ways-out.js";

/** Whether a proven leak is of a kind that maintainers mostly shrug at, going by the findings judged in applications. */
export function isMinor(file: File, leak: Leak): boolean {
  const { acquisition, span, evidence } = leak;
  const repetition = evidence?.kind === "repeats" ? evidence.repetition : undefined;
  if (acquisition.isMinor?.(leak) || isUnforeseen(leak.wayOut)) return true;
  // What a parent passes in is the parent's to end, and mostly ends with it.
  if (span.kind === "component" && isInput(file, acquisition.holder)) return true;
  if (span.kind === "component")
    return repetition !== undefined && (span.component.isFrame === true || isOneOff(file, span.component));
  // An `abort` listener that no promise waits for is mostly the clean-up of what its function started.
  if (span.kind === "call") return span.cleanUp === "none" && repetition?.kind === "signal";
  return span.kind === "handle" && repetition?.kind === "call" && !isSecondWayIn(file, acquisition, repetition);
}

const SIGNS_OF_REUSE = /\b(?:[pP]rops?|defineProps|defineModel|useRoute)\b|\$route\b/;

/** A Vue component that takes no props and is no route's page is mostly a fixed part of its application. */
function isOneOff(file: File, { teardown }: Component): boolean {
  return !teardown && file.name.endsWith(".vue") && !mentions(file, SIGNS_OF_REUSE);
}

/** That a method is public says little; that both it and a component's start lead to the acquisition says more. */
function isSecondWayIn(file: File, { node }: Acquisition, { node: method }: Repetition): boolean {
  return membershipOf(file, node)?.start !== undefined && isFunction(method) && callSitesOf(file, method).length === 0;
}

function isInput(file: File, holder: Node | undefined): boolean {
  const place = holder && placeOf(file, holder);
  return (
    !!place &&
    definitionsOf(file, place)
      .flatMap(decoratorsOf)
      .some(({ callee }) => lastName(callee) === "Input")
  );
}
