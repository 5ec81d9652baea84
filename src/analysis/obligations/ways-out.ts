import { isChainLink, mayThrow, onlyResolves, settlersOf } from "../flow/index.js";
import { isOpeningName, MICROTASK_WAITS } from "../platform/index.js";
import {
  bodyAround,
  canReach,
  contains,
  lastName,
  ownNodes,
  passedTo,
  positionIn,
  receiverOf,
  unwrap,
  withoutAwait,
  type File,
  type Node,
} from "../syntax/index.js";
import { hostOf, placeOf } from "../values/index.js";
import type { Acquisition, Membership, Span, WayOut } from "./model.js";
import { overwritesOf } from "./overwrites.js";
import { livePoint, pathsWhileLive } from "./releases.js";
import { releasingLink } from "./work/calls.js";

/** The ways in which the span can end once the acquisition has run, the most telling first. */
export function waysOutOf(file: File, acquisition: Acquisition, span: Span): Iterable<WayOut> {
  switch (span.kind) {
    case "call":
      return span.cleanUp === "chained" ? rejectionsOf(file, acquisition, span) : exitsOf(file, acquisition, span);
    case "promise":
      return settlersOf(span).map((node) => ({ kind: "ending", node }));
    case "operation":
    case "subject":
      return span.endings.map((node) => ({ kind: "ending", node }));
    case "race":
      return [{ kind: "lost race", node: span.race }];
    case "handle":
      return overwritesOf(file, acquisition, span.handle);
    case "component": {
      const wait = waitBefore(file, acquisition, span);
      return wait ? [{ kind: "teardown" }, { kind: "early teardown", node: wait }] : [{ kind: "teardown" }];
    }
    case "round":
      return [{ kind: "next round", node: span.repetition.node }];
  }
}

type CallSpan = Extract<Span, { kind: "call" }>;

function exitsOf(file: File, acquisition: Acquisition, { body, cleanUp }: CallSpan): WayOut[] {
  // A function that hands out a disposer is not expected to undo a half-finished start.
  const canFail = (node: Node): boolean =>
    (cleanUp === "inline" || (cleanUp === "elsewhere" && node.type === "AwaitExpression")) &&
    mayThrow(file, node) &&
    !isItsOwnOpening(file, acquisition, node);
  const exits = pathsWhileLive(file, acquisition, body, canFail)?.exits ?? [];
  const ways = exits.flatMap(({ cause }): WayOut[] => {
    if (!cause || cause.type === "ReturnStatement")
      return cleanUp === "elsewhere" ? [] : [{ kind: "return", node: cause }];
    return cleanUp === "returned" ? [] : [{ kind: "throw", node: livePoint(cause) }];
  });
  return ways.sort((a, b) => remotenessOf(a) - remotenessOf(b));
}

/** A resource whose own `connect` or `open` fails holds nothing yet. */
function isItsOwnOpening(file: File, { handle }: Acquisition, step: Node): boolean {
  const inner = withoutAwait(step);
  const access = inner.type === "CallExpression" ? unwrap(inner.callee) : inner;
  return (
    !!handle &&
    access.type === "MemberExpression" &&
    isOpeningName(lastName(access)) &&
    placeOf(file, access.object) === handle.place
  );
}

function remotenessOf(wayOut: WayOut): number {
  if (wayOut.kind !== "throw" || wayOut.node.type === "ThrowStatement") return 0;
  return isUnforeseen(wayOut) ? 2 : 1;
}

/** A plain call, or a wait for a promise that something else made: nothing in the code says that it can fail. */
export function isUnforeseen(wayOut: WayOut): boolean {
  if (wayOut.kind !== "throw") return false;
  const { node } = wayOut;
  // A generator that is handed to a library is run to its end, as a coroutine.
  if (node.type === "YieldExpression") return passedTo(bodyAround(node)) !== undefined;
  return (
    node.type === "CallExpression" ||
    (node.type === "AwaitExpression" && unwrap(node.argument).type === "MemberExpression")
  );
}

/** The promise before a `then` can reject, unless a `catch` has just dealt with that. */
function rejectionsOf(file: File, acquisition: Acquisition, { body }: CallSpan): WayOut[] {
  const link = releasingLink(file, acquisition, body);
  if (!link) return [];
  return onlyResolves(file, receiverOf(link) ?? link) ? [] : [{ kind: "rejection", node: link }];
}

/** Only this many of a function's waits are tried. */
const MAX_WAITS = 50;

/** The wait between a component's start and the acquisition, during which it can be unmounted. */
function waitBefore(file: File, acquisition: Acquisition, { component, start, route }: Membership): Node | undefined {
  // A caller can run the clean-up that it was returned at any time, as a framework can its own.
  const endsAnyTime =
    component.kind === "mounted" ||
    (component.teardown !== undefined && start !== undefined && contains(start, component.teardown));
  if (!endsAnyTime || !start) return undefined;
  for (const site of [livePoint(acquisition.node), ...route.slice(1)]) {
    const link = passedTo(site)?.call;
    if (isChainLink(link) && takesTime(receiverOf(link))) return link.callee;
    const body = hostOf(site);
    const position = positionIn(body, site);
    const wait = ownNodes(file, body, "AwaitExpression")
      .slice(0, MAX_WAITS)
      .find(
        (one) => takesTime(one.argument) && bodyAround(one) === body && (one === site || canReach(file, one, position)),
      );
    if (wait) return wait;
  }
  return undefined;
}

function takesTime(promise: Node | undefined): boolean {
  const inner = promise && unwrap(promise);
  return (
    inner !== undefined &&
    inner.type !== "ImportExpression" &&
    !MICROTASK_WAITS.has(lastName(inner.type === "CallExpression" ? inner.callee : inner))
  );
}
