import { chainLinksWithin, handlersOf, settlersOf, triggersOf, type Trigger } from "../flow/index.js";
import { isCleanUpName, isLivenessName } from "../platform/index.js";
import { canReach, contains, isFunction, precedes, type File, type Node } from "../syntax/index.js";
import { functionOf, hostOf, isSamePlace, nameOf, writesWithin } from "../values/index.js";
import { staysLiveThrough } from "./endings.js";
import { isLocalTo } from "./handles.js";
import type { Acquisition, Membership, Span, WayOut } from "./model.js";
import { causesOf, isLeftToOwner, isRunBy, leadsTo, ordinaryCausesOf, runsAny } from "./releases.js";
import { guardsAround, placesTestedBy } from "./repetition.js";

/** Whether it is released on this way out. */
export function isReleasedOn(file: File, acquisition: Acquisition, span: Span, wayOut: WayOut): boolean {
  const { releases, callback } = acquisition;
  if (span.kind === "component")
    return wayOut.kind === "teardown"
      ? isTornDown(file, acquisition, span)
      : wayOut.kind === "early teardown" && checksForTeardown(file, acquisition, span, wayOut.node);
  switch (wayOut.kind) {
    case "ending":
      return "body" in span ? !staysLiveThrough(file, acquisition, span.body, wayOut.node) : releases.length > 0;
    case "return": {
      const result = wayOut.node?.type === "ReturnStatement" ? wayOut.node.argument : undefined;
      return !!result && (leadsTo(file, result, releases) || isBuiltFrom(file, result, callback));
    }
    case "rejection":
      return chainLinksWithin(file, hostOf(wayOut.node)).some((link) => {
        const { rejected } = handlersOf(link);
        return rejected !== undefined && leadsTo(file, rejected, releases);
      });
    default:
      return false;
  }
}

/** `return new Binding(target, type, callback)` gives the caller all that a release needs. */
function isBuiltFrom(file: File, result: Node, callback: Node | undefined): boolean {
  return (
    result.type === "NewExpression" && !!callback && result.arguments.some((one) => isSamePlace(file, one, callback))
  );
}

function isTornDown(file: File, acquisition: Acquisition, { component, start }: Membership): boolean {
  const { node, releases, handle, runsByItself } = acquisition;
  const runBy = (regions: readonly Node[]): boolean => regions.some((region) => runsAny(file, region, releases));
  if (runBy(component.cleanUps) || isReleasedAtOnce(acquisition) || isSwitchedByOthers(file, acquisition)) return true;
  if (runBy(component.ignoredCleanUps)) return false;
  const causes = ordinaryCausesOf(file, acquisition);
  if (causes.some((cause) => cause.kind === "handed" || isLeftToOwner(cause))) return true;
  // A public method that only releases, and that the file never calls, is for an owner elsewhere.
  if (
    !component.teardown &&
    causes.some(
      ({ kind, site }) =>
        kind === "outside" &&
        site.parent?.type === "MethodDefinition" &&
        isFunction(site) &&
        triggersOf(file, site).length === 1 &&
        isCleanUpName(nameOf(file, site)),
    )
  )
    return true;
  if (causes.length === 0 || runsByItself) return false;
  // A listener that comes and goes in ordinary use, as during a drag, is seldom there when the component ends.
  return (!handle && !(start && component.teardown)) || causes.some(({ site }) => contains(hostOf(node), site));
}

/** A callback that both releases and acquires, as a React ref does, is told by its caller when the end has come. */
function isSwitchedByOthers(file: File, { node, releases }: Acquisition): boolean {
  const host = hostOf(node);
  const own = releases.filter((release) => hostOf(release) === host);
  if (own.length === 0 || !isFunction(host) || host.params.length === 0) return false;
  return triggersOf(file, host).some(
    ({ kind }) => kind === "handed" || (kind === "event" && own.some((release) => !canReach(file, release, node))),
  );
}

function isReleasedAtOnce({ node, releases }: Acquisition): boolean {
  return releases.some((release) => hostOf(release) === hostOf(node) && precedes(node, release));
}

/** Whether the code asks, after its wait, if the component is still there: any test of its state may do that. */
function checksForTeardown(
  file: File,
  acquisition: Acquisition,
  { component: { cleanUps }, route }: Membership,
  wait: Node,
): boolean {
  if (isReleasedAtOnce(acquisition) || !cleanUps.some((cleanUp) => runsAny(file, cleanUp, acquisition.releases)))
    return true;
  return route.flatMap(guardsAround).some((test) => {
    const isJustAfter = hostOf(test) === hostOf(wait) && precedes(wait, test);
    return placesTestedBy(file, test).some(
      (place) =>
        isLivenessName(place.key) ||
        (isJustAfter && !isLocalTo(place.root, hostOf(test)) && place.external === undefined) ||
        cleanUps.some((cleanUp) => writesWithin(file, place, cleanUp).length > 0),
    );
  });
}

/** Whether its release is left to something that outlasts the span, whichever way that ends. */
export function isHandedOver(file: File, acquisition: Acquisition, span: Span): boolean {
  const { releases, transfers = [], endsWithComponent = false } = acquisition;
  // A call's own transfers count only on the paths that pass them.
  if (span.kind === "call")
    return (
      transfers.some((transfer) => hostOf(transfer) !== span.body) ||
      releases.some((release) => isDeferred(file, acquisition, release, span))
    );
  if (transfers.length > 0) return true;
  if (span.kind === "component") return endsWithComponent;
  if (span.kind !== "promise" && span.kind !== "operation") return false;
  return releases.some((release) => !isRunBy(file, span.body, release) || isLeftOutside(file, release, span));
}

/** Whether a call leaves `release` to a callback of its own, such as a timer's or a disposable stack's. */
function isDeferred(
  file: File,
  { callback }: Acquisition,
  release: Node,
  { body, cleanUp }: Extract<Span, { kind: "call" }>,
): boolean {
  if (cleanUp === "none" || !contains(body, release)) return false;
  return causesOf(file, release, body).some(({ kind, site }) => {
    if (kind === "kept" || kind === "outside") return cleanUp !== "returned";
    return kind === "continuation" ? cleanUp !== "chained" : kind !== "call" && site !== callback;
  });
}

/** Whether the function that holds `release` is put on a list, run from outside, or left to some object's end. */
function isLeftOutside(file: File, release: Node, span: Extract<Span, { kind: "promise" | "operation" }>): boolean {
  const { body } = span;
  const remover = hostOf(release);
  if (!isFunction(remover) || remover === body || !contains(body, remover)) return false;
  const endings = span.kind === "promise" ? settlersOf(span) : span.endings;
  // A callback that can also finish the work is one of its ways out, and no owner.
  const finishes = ({ site }: Trigger): boolean => runsAny(file, functionOf(file, site) ?? site, endings);
  return causesOf(file, release, body).some(
    (cause) => !contains(body, cause.site) || (isLeftToOwner(cause) && !finishes(cause)),
  );
}
