import { isOneForAll, isSignal } from "../flow/index.js";
import { contains, type File, type Node } from "../syntax/index.js";
import { hostOf, isSamePlace, nameOf } from "../values/index.js";
import type { Acquisition, Component, Evidence, Membership, Repetition, Span, WayOut } from "./model.js";
import { isRunBy, ordinaryCausesOf } from "./releases.js";
import { guardingPlacesOf, isGuarded, isSetUp, loopAround } from "./repetition.js";
import { isUnforeseen } from "./ways-out.js";

/** The other acquisitions of the same kind, whose releases show what the code believes. */
export interface Company {
  /** Those in the same function. */
  readonly siblings: readonly Acquisition[];
  /** Those that a component's teardown releases, each with that release. */
  readonly releasedBy: (component: Component) => readonly { holder: Node | undefined; release: Node }[];
}

/** Why a leak matters, if anything shows that it does. */
export function evidenceFor(
  file: File,
  acquisition: Acquisition,
  span: Span,
  wayOut: WayOut,
  company: Company,
): Evidence | undefined {
  if (acquisition.isPresumed) return undefined;
  if (wayOut.kind === "overwrite") return evidenceOfOverwrite(acquisition, wayOut);
  switch (span.kind) {
    case "component":
      return evidenceInComponent(file, acquisition, span, wayOut, company);
    case "round":
      return repeats(span.repetition);
    case "subject":
      return "node" in wayOut ? found("subject ends", wayOut.node) : undefined;
    default:
      return evidenceInWork(file, acquisition, span, wayOut, company);
  }
}

function found(kind: Exclude<Evidence["kind"], "repeats">, node: Node | undefined): Evidence | undefined {
  return node && { kind, node };
}

function repeats(repetition: Repetition): Evidence {
  return { kind: "repeats", repetition };
}

function evidenceInWork(
  file: File,
  acquisition: Acquisition,
  span: Span,
  wayOut: WayOut,
  { siblings }: Company,
): Evidence | undefined {
  const { node, holder, lasts, releases, certainReleases = releases, precedent } = acquisition;
  if (isUnforeseen(wayOut) && (lasts !== "for good" || (acquisition.handle && acquisition.callback))) return undefined;
  const host = hostOf(node);
  if (lasts === "a while") {
    const loop = loopAround(node);
    return loop && repeats({ kind: "loop", node: loop, name: "" });
  }
  const disagreement = found("released elsewhere", certainReleases.at(-1) ?? precedent);
  if (disagreement) return disagreement;
  const name = nameOf(file, host);
  if (isSignal(file, holder)) return repeats({ kind: "signal", node: host, name });
  const sibling = siblings
    .flatMap((one) => one.certainReleases ?? one.releases)
    .find((release) => span.kind === "operation" || contains(host, release));
  // A call's span is given to a callback only where that plainly serves one call, whatever the function's name.
  const runsOnce = !(span.kind === "call" && acquisition.callback) && (isSetUp(file, host) || isGuarded(file, node));
  return found("sibling released", sibling) ?? (runsOnce ? undefined : repeats({ kind: "call", node: host, name }));
}

function evidenceInComponent(
  file: File,
  acquisition: Acquisition,
  { component, start }: Membership,
  wayOut: WayOut,
  company: Company,
): Evidence | undefined {
  const { node, holder, releases, lasts, handle } = acquisition;
  const releaseIn = (regions: readonly Node[]): Node | undefined =>
    releases.find((release) => regions.some((region) => isRunBy(file, region, release)));
  if (wayOut.kind === "early teardown")
    return component.isSingle || lasts !== "for good"
      ? undefined
      : found("released elsewhere", releaseIn(component.cleanUps));
  const ignored = found("ignored clean-up", releaseIn(component.ignoredCleanUps));
  if (ignored) return ignored;
  // In what is made only once, a release elsewhere says nothing unless it is from the very same holder.
  const isAlike = (other: Node | undefined): boolean =>
    !component.isSingle || (!!holder && !!other && isSamePlace(file, holder, other));
  const sibling = found("sibling released", company.releasedBy(component).find((one) => isAlike(one.holder))?.release);
  if (lasts === "a while" || (lasts === "until its event" && !start)) return handle && sibling;
  // What its own callback stops, such as a countdown, outlives its component only for a time.
  const stopsItself = ordinaryCausesOf(file, acquisition).some(({ site }) => contains(hostOf(node), site));
  const isOnceForAll = guardingPlacesOf(file, node).some((place) => isOneForAll(file, place));
  if (isOnceForAll) return undefined;
  if (sibling ?? (component.isSingle || stopsItself)) return sibling;
  return repeats({
    kind: component.kind === "mounted" ? "mount" : "instance",
    node: start ?? component.scope,
    name: "",
  });
}

function evidenceOfOverwrite(
  acquisition: Acquisition,
  { repetition, takesTurns }: Extract<WayOut, { kind: "overwrite" }>,
): Evidence | undefined {
  if (acquisition.lasts !== "for good" || takesTurns) return undefined;
  return repetition ? repeats(repetition) : found("released elsewhere", acquisition.releases[0]);
}
