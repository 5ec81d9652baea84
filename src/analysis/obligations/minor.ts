import { isFunction, type File } from "../syntax/index.js";
import { callSitesOf } from "../values/index.js";
import { membershipOf } from "./components/membership.js";
import type { Acquisition, Leak, Repetition } from "./model.js";
import { isUnforeseen } from "./ways-out.js";

/** Whether a proven leak is of a kind that maintainers mostly shrug at, going by the findings judged in applications. */
export function isMinor(file: File, leak: Leak): boolean {
  const { acquisition, span, evidence } = leak;
  const repetition = evidence?.kind === "repeats" ? evidence.repetition : undefined;
  if (acquisition.isMinor?.(leak) || isUnforeseen(leak.wayOut)) return true;
  if (span.kind === "component") return repetition !== undefined && span.component.isFrame === true;
  return span.kind === "handle" && repetition?.kind === "call" && !isSecondWayIn(file, acquisition, repetition);
}

/** That a method is public says little; that both it and a component's start lead to the acquisition says more. */
function isSecondWayIn(file: File, { node }: Acquisition, { node: method }: Repetition): boolean {
  return membershipOf(file, node)?.start !== undefined && isFunction(method) && callSitesOf(file, method).length === 0;
}
