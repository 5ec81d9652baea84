import {
  chainLinksWithin,
  executorAround,
  handlersOf,
  isChainLink,
  isInFinally,
  triggersOf,
} from "../../flow/index.js";
import { DISPOSERS, STOPPERS } from "../../platform/index.js";
import {
  branchesAround,
  closest,
  consumerOf,
  contains,
  explore,
  isFunction,
  precedes,
  type Call,
  type File,
  type FunctionNode,
  type Node,
} from "../../syntax/index.js";
import { calleeOf, functionOf, hostOf, nameOf, resolved } from "../../values/index.js";
import { isLocalTo, isResultDropped } from "../handles.js";
import type { Acquisition, Span } from "../model.js";
import { impossibleBranchTest, isRunBy, leadsTo, reachesRelease } from "../releases.js";
import { isMadeForWork, stepsAfter } from "./purpose.js";

/** The call that releases the acquisition, or plainly made it for its own work. */
export function callSpan(file: File, acquisition: Acquisition, siblings: readonly Acquisition[]): Span | undefined {
  const { node, handle, releases, transfers = [] } = acquisition;
  const body = hostOf(node);
  if (!isFunction(body)) return undefined;
  const isOnlyReleasedHere = releases.every((release) => contains(body, release));
  const isKeptOutside = handle !== undefined && !isLocalTo(handle.place, body);
  const cleanUp = isKeptOutside && !isOnlyReleasedHere ? undefined : cleanUpOf(file, acquisition, body);
  if (cleanUp) return { kind: "call", body, cleanUp };
  // A `finally` block that releases it only at times has weighed the other times.
  if (isKeptOutside || releases.some((release) => isInFinally(release))) return undefined;
  if (acquisition.precedent && releases.length === 0) return { kind: "call", body, cleanUp: "elsewhere" };
  // What only a failure releases may be meant to stay after a success.
  const isLeftAlone = releases.every(
    (release) => hostOf(release) === body || isOwnCallback(file, acquisition, hostOf(release)),
  );
  if (!isLeftAlone || transfers.length > 0 || executorAround(file, node)) return undefined;
  const isSiblingUndone = (): boolean =>
    siblings.some((sibling) => sibling !== acquisition && cleanUpOf(file, sibling, body) === "inline");
  return isMadeForWork(file, acquisition, body, isSiblingUndone) ? { kind: "call", body, cleanUp: "none" } : undefined;
}

/** A callback that nothing else runs, and that releases only itself, is no better off than one that fires once. */
function isOwnCallback(file: File, { callback, purpose }: Acquisition, remover: Node): boolean {
  return (
    purpose === "work" &&
    callback !== undefined &&
    isFunction(remover) &&
    functionOf(file, callback) === remover &&
    triggersOf(file, remover).length === 1
  );
}

/** How `body` shows that it means to release the acquisition when its work is done. */
function cleanUpOf(
  file: File,
  acquisition: Acquisition,
  body: FunctionNode,
): "inline" | "returned" | "chained" | undefined {
  const releases = acquisition.certainReleases ?? acquisition.releases;
  if (releases.length === 0) return undefined;
  const ahead = stepsAfter(file, acquisition, body);
  if (ahead.some((step) => isPlannedRelease(file, step, acquisition, body))) return "inline";
  if (
    !isResultDropped(file, body) &&
    ahead.some(
      (step) =>
        step.type === "ReturnStatement" &&
        step.argument &&
        !isChainLink(resolved(file, step.argument)) &&
        leadsTo(file, step.argument, releases),
    )
  )
    return "returned";
  return releasingLink(file, acquisition, body) ? "chained" : undefined;
}

/** Whether `step` releases it on the way that `body` takes when all goes well. */
function isPlannedRelease(file: File, step: Node, acquisition: Acquisition, body: FunctionNode): boolean {
  const releases = acquisition.certainReleases ?? acquisition.releases;
  if (!reachesRelease(file, step, releases, acquisition.node)) return false;
  // What comes before it clears the way for it, also in the next round of a loop.
  if (precedes(step, acquisition.node)) return false;
  const handler = closest(step, (ancestor) => ancestor.type === "CatchClause");
  if (handler && !contains(handler, acquisition.node)) return false;
  const isImpossible = impossibleBranchTest(file, acquisition);
  if (
    !branchesAround(step).every(
      ({ test, holds }) => isImpossible({ test, holds: !holds }) || contains(consumerOf(test), acquisition.node),
    )
  )
    return false;
  const helper = step.type === "CallExpression" && !releases.includes(step) ? calleeOf(file, step) : undefined;
  if (!helper || contains(body, helper)) return true;
  // A teardown, or a helper that only may release it, is called for its own sake.
  const name = nameOf(file, helper);
  if (DISPOSERS.has(name) || STOPPERS.has(name) || isRunBy(file, helper, acquisition.node)) return false;
  return (
    explore(file, { from: { body: helper }, avoiding: (node) => releases.includes(node), unless: isImpossible })?.exits
      .length === 0
  );
}

/** The `then` whose callback is there to release it. */
export function releasingLink(file: File, { releases }: Acquisition, body: FunctionNode): Call | undefined {
  return chainLinksWithin(file, body).find((link) => {
    const handler = handlersOf(link).fulfilled;
    const callback = handler && functionOf(file, handler);
    return (
      callback &&
      hostOf(link) === body &&
      releases.some((release) =>
        contains(body, release) ? isRunBy(file, callback, release) : contains(callback, release),
      )
    );
  });
}
