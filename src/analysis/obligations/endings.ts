import { chainOf, isChainLink, mayThrow, registrationAt, triggersOf } from "../flow/index.js";
import {
  bodyAround,
  callOf,
  canReach,
  consumerOf,
  contains,
  explore,
  isFunction,
  isTested,
  passedTo,
  positionIn,
  type File,
  type FunctionNode,
  type Node,
} from "../syntax/index.js";
import { calleeOf, functionOf, isInstance, storedHome } from "../values/index.js";
import type { Acquisition } from "./model.js";
import { dischargeTest, impossibleBranchTest, leadsTo, pathsWhileLive, runsAny } from "./releases.js";
import { wrappedUses } from "./work/promises.js";

/** An ending is traced back through this many calls and callbacks. */
const MAX_SITES = 200;

/**
 * Whether an operation set up by `body` can finish at `ending` with the acquisition still live. The question climbs
 * from the ending to the callback that holds it, and on to whatever runs that callback.
 */
export function staysLiveThrough(
  file: File,
  acquisition: Acquisition,
  body: FunctionNode,
  ending: Node,
  seen = new Set<Node>(),
): boolean {
  if (seen.has(ending) || seen.size > MAX_SITES) return false;
  seen.add(ending);
  const staysLive = (site: Node): boolean => staysLiveThrough(file, acquisition, body, site, seen);
  if (acquisition.isSpentBy?.(ending)) return false;
  const standIns = wrappedUses(file, ending);
  if (standIns) return standIns.some(staysLive);
  const call = ending.type === "CallExpression" && !passedTo(ending) ? ending : callOf(ending);
  if (!isReachedLive(file, acquisition, call ?? ending, call === undefined)) return false;
  if (call ? isReleasedAfter(file, acquisition, call) : isReleasedByTaker(file, acquisition, ending)) return false;
  const around = bodyAround(ending);
  if (around === body || !isFunction(around)) return true;
  const triggers = triggersOf(file, around);
  return triggers.length === 0
    ? passedTo(around) !== undefined && staysLive(around)
    : triggers.some(({ site }) => staysLive(site));
}

function isReachedLive(file: File, acquisition: Acquisition, site: Node, isHandOver: boolean): boolean {
  const body = bodyAround(site);
  // A callback may be set up before the acquisition, but not on another branch.
  if (isHandOver && contains(body, acquisition.node) && canReach(file, site, positionIn(body, acquisition.node)))
    return true;
  return pathsWhileLive(file, acquisition, body, (node) => mayThrow(file, node))?.nodes.has(site) ?? false;
}

function isReleasedAfter(file: File, acquisition: Acquisition, call: Node): boolean {
  const discharges = dischargeTest(file, acquisition);
  const search = {
    from: call,
    avoiding: (step: Node) =>
      discharges(step) ||
      (isFunction(step) && step.type !== "FunctionDeclaration" && runsAny(file, step, acquisition.releases)),
    unless: impossibleBranchTest(file, acquisition),
  };
  return !explore(file, search)?.exits.length;
}

/** Whether a finishing function is given to something that releases the acquisition before, or as, it calls it. */
function isReleasedByTaker(file: File, acquisition: Acquisition, callback: Node): boolean {
  const { releases } = acquisition;
  const named = isFunction(callback) ? undefined : functionOf(file, callback);
  if (named && !contains(bodyAround(callback), named) && runsAny(file, named, releases)) return true;
  const taker = passedTo(callback)?.call;
  if (taker?.type !== "CallExpression") {
    // What is kept in a field is called from code that cannot be followed.
    const isKept =
      acquisition.purpose !== "work" && releases.length === 0 && isInstance(storedHome(file, callback)?.parent);
    const value = consumerOf(callback).type === "LogicalExpression" ? consumerOf(callback) : callback;
    return isKept || consumerOf(value).type === "VariableDeclarator" || isTested(callback);
  }
  if (releases.includes(taker) || registrationAt(file, taker)?.adds === false) return true;
  if (isChainLink(taker))
    return chainOf(taker).some(
      (link) => link !== taker && link.arguments.some((handler) => leadsTo(file, handler, releases)),
    );
  const wrapper = calleeOf(file, taker);
  return wrapper !== undefined && runsAny(file, wrapper, releases);
}
