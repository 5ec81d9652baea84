import { triggersOf } from "../flow/index.js";
import {
  bodyAround,
  contains,
  explore,
  isFunction,
  isLoop,
  isNullish,
  lastUpTo,
  ownNodes,
  positionIn,
  precedes,
  within,
  type File,
  type Node,
} from "../syntax/index.js";
import { hostOf, occurrencesWithin, regionsRunBy, writesOf, writeTo } from "../values/index.js";
import { isLocalTo } from "./handles.js";
import type { Acquisition, Handle, WayOut } from "./model.js";
import { dischargeTest, impossibleBranchTest, pathsWhileLive, runsAny } from "./releases.js";
import { guardsAround, isGuarded, isSetUp, placesTestedBy, repetitionsOf } from "./repetition.js";

/** A handle that is written in more places than this is left alone. */
const MAX_WRITES = 32;
/** The release before a store is looked for among this many calls and waits. */
const MAX_LOOK_BACK = 50;

/** The writes that can replace the handle while what it stands for is live. */
export function* overwritesOf(file: File, acquisition: Acquisition, handle: Handle): Iterable<WayOut> {
  const { place, store } = handle;
  const writes = writesOf(file, place);
  if (writes.length > MAX_WRITES || store.type !== "AssignmentExpression" || store.operator !== "=") return;
  const host = hostOf(store);
  const ahead = pathsWhileLive(file, acquisition, bodyAround(store))?.nodes;
  for (const { node, value } of writes) {
    if (node === store || node.type !== "AssignmentExpression" || node.operator !== "=") continue;
    const isEmptied =
      value !== undefined &&
      isNullish(value) &&
      hostOf(node) !== host &&
      isEmptiedBlindly(file, acquisition, handle, node);
    if (ahead?.has(node) || isEmptied) yield { kind: "overwrite", node };
  }
  const isChecked = (site: Node): boolean =>
    (site === acquisition.node ? [site, store] : [site]).some(
      (one) => isGuarded(file, one) || guardsAround(one).some((test) => placesTestedBy(file, test).includes(place)),
    );
  const isOpen = (site: Node): boolean =>
    !isLocalTo(place, hostOf(site)) && !isChecked(site) && isReachedLive(file, acquisition, site);
  const isPlainlyOpen = (site: Node): boolean => isOpen(site) && !releasesSomewhere(file, acquisition, site);
  const goesRound = (site: Node, loop: Node): boolean =>
    !isChecked(site) && isReachedAgain(file, acquisition, site, loop);
  for (const repetition of repetitionsOf(file, acquisition, isPlainlyOpen, goesRound))
    yield { kind: "overwrite", node: store, repetition };
  const wait =
    isLocalTo(place, host) || isChecked(acquisition.node) ? undefined : waitAfterRelease(file, acquisition, store);
  for (const repetition of wait ? repetitionsOf(file, acquisition, (site) => !isGuarded(file, site)) : [])
    yield { kind: "overwrite", node: store, repetition, wait };
  for (const repetition of repetitionsOf(file, acquisition, isOpen))
    yield { kind: "overwrite", node: store, repetition, isSwitched: true };
}

/** Whether a call of the function around `site` can get there with the earlier one still live. */
function isReachedLive(file: File, acquisition: Acquisition, site: Node): boolean {
  const body = hostOf(site);
  const position = positionIn(body, site);
  const releases = dischargeTest(file, acquisition);
  const search = {
    from: { body },
    avoiding: (node: Node) => node !== position && releases(node),
    unless: impossibleBranchTest(file, { ...acquisition, node: site }),
  };
  // An executor or a `forEach` may release it before it gets to the site.
  const isReleasedInside =
    position !== site && acquisition.releases.some((release) => contains(position, release) && precedes(release, site));
  return !isReleasedInside && (explore(file, search)?.nodes.has(position) ?? false);
}

function releasesSomewhere(file: File, acquisition: Acquisition, site: Node): boolean {
  const releases = dischargeTest(file, acquisition);
  return within(file, hostOf(site), "CallExpression").some((call) => !contains(call, site) && releases(call));
}

function isReachedAgain(file: File, acquisition: Acquisition, site: Node, loop: Node): boolean {
  if (runsAny(file, loop, acquisition.releases) || guardsAround(site).some((test) => contains(loop, test)))
    return false;
  if (!isLoop(loop)) return true;
  const { handle } = acquisition;
  if ("test" in loop && loop.test && handle && placesTestedBy(file, loop.test).includes(handle.place)) return false;
  // A loop that catches is trying again, and what failed is not live.
  const position = positionIn(bodyAround(loop), site);
  const isRetry = ownNodes(file, bodyAround(loop), "TryStatement").some(
    (attempt) => contains(loop, attempt) && contains(attempt, site),
  );
  return !isRetry && (explore(file, { from: position })?.nodes.has(position) ?? false);
}

/** The wait between releasing the old one and storing the new, in which a second call finds nothing to release. */
function waitAfterRelease(file: File, acquisition: Acquisition, store: Node): Node | undefined {
  const body = bodyAround(store);
  const avoiding = dischargeTest(file, acquisition);
  const release = lastUpTo(ownNodes(file, body, "CallExpression"), store, MAX_LOOK_BACK).findLast(
    (call) => precedes(call, store) && avoiding(call),
  );
  if (!release) return undefined;
  return lastUpTo(ownNodes(file, body, "AwaitExpression"), store, MAX_LOOK_BACK).find(
    (wait) => precedes(release, wait) && explore(file, { from: wait, avoiding })?.nodes.has(store),
  );
}

/** Whether `write` empties the handle in a function that others may call at any time, and that never looks at it. */
function isEmptiedBlindly(file: File, acquisition: Acquisition, { place }: Handle, write: Node): boolean {
  const host = hostOf(write);
  if (!isFunction(host) || acquisition.releases.length === 0 || isSetUp(file, host) || guardsAround(write).length > 0)
    return false;
  const looksAtIt = regionsRunBy(file, host).some((region) =>
    occurrencesWithin(file, place, region).some((use) => !writeTo(use)),
  );
  return (
    !looksAtIt && triggersOf(file, host).every(({ kind }) => kind === "outside") && triggersOf(file, host).length > 0
  );
}
