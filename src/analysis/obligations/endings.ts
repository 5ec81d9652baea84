import { chainOf, isChainLink, mayThrow, registrationAt, triggersOf } from "../flow/index.js";
import {
  bodyAround,
  callOf,
  canReach,
  consumerOf,
  contains,
  explore,
  factsAt,
  isFunction,
  isTested,
  lastName,
  passedTo,
  positionIn,
  type File,
  type FunctionNode,
  type Node,
} from "../syntax/index.js";
import { calleeOf, constantOf, functionOf, isInstance, placeOf, storedHome, writesOf } from "../values/index.js";
import type { Acquisition } from "./model.js";
import { dischargeTest, impossibleBranchTest, leadsTo, pathsWhileLive, runsAny } from "./releases.js";
import { wrappedUses } from "./work.js";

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
  if (seen.has(ending)) return false;
  seen.add(ending);
  const staysLive = (site: Node): boolean => staysLiveThrough(file, acquisition, body, site, seen);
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
  if (factsAt(site).some((fact) => fact.holds && showsItIsOver(file, acquisition, fact.test))) return false;
  // A callback may be set up before the acquisition, but not on another branch.
  if (isHandOver && contains(body, acquisition.node) && canReach(file, site, positionIn(body, acquisition.node)))
    return true;
  return pathsWhileLive(file, acquisition, body, (node) => mayThrow(file, node))?.nodes.has(site) ?? false;
}

/** A signal that has aborted, or a flag that only a function which releases it raises. */
function showsItIsOver(file: File, { releases }: Acquisition, test: Node): boolean {
  if (lastName(test) === "aborted") return true;
  const flag = test.type === "Identifier" ? placeOf(file, test) : undefined;
  const raisings = flag ? writesOf(file, flag).filter(({ value }) => value && constantOf(file, value) === true) : [];
  return raisings.length > 0 && raisings.every(({ node }) => runsAny(file, bodyAround(node), releases));
}

function isReleasedAfter(file: File, acquisition: Acquisition, call: Node): boolean {
  const search = {
    from: call,
    avoiding: dischargeTest(file, acquisition),
    unless: impossibleBranchTest(file, acquisition),
  };
  return !explore(file, search)?.exits.length;
}

/** Whether a finishing function is given to something that releases the acquisition before, or as, it calls it. */
function isReleasedByTaker(file: File, acquisition: Acquisition, callback: Node): boolean {
  const { releases } = acquisition;
  if (acquisition.isSpentBy?.(callback)) return true;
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
