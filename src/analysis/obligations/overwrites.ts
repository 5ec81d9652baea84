import { triggersOf } from "../flow/index.js";
import { bodyAround, contains, explore, isFunction, isLoop, isNullish, ownNodes, positionIn, precedes, type File, type Node } from "../syntax/index.js";
import { hostOf, occurrencesWithin, regionsRunBy, writesOf, writeTo } from "../values/index.js";
import { isLocalTo } from "./handles.js";
import type { Acquisition, Handle, WayOut } from "./model.js";
import { dischargeTest, impossibleBranchTest, pathsWhileLive, runsAny } from "./releases.js";
import { guardsAround, isGuarded, isSetUp, placesTestedBy, repetitionsOf } from "./repetition.js";

/** A handle that is written in more places than this is left alone. */
const MAX_WRITES = 32;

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
    guardsAround(site).some((test) => placesTestedBy(file, test).includes(place)) || isGuarded(file, site);
  const isOpen = (site: Node): boolean =>
    !isLocalTo(place, hostOf(site)) && !isChecked(site) && isReachedLive(file, acquisition, site);
  const goesRound = (site: Node, loop: Node): boolean =>
    !isChecked(site) && isReachedAgain(file, acquisition, site, loop);
  for (const repetition of repetitionsOf(file, acquisition, isOpen, goesRound))
    yield { kind: "overwrite", node: store, repetition };
  const wait = isLocalTo(place, host) || isChecked(store) ? undefined : waitAfterRelease(file, acquisition, store);
  if (!wait) return;
  for (const repetition of repetitionsOf(file, acquisition, (site) => !isGuarded(file, site)))
    yield { kind: "overwrite", node: store, repetition, wait };
}

/** Whether a call of the function around `site` can get there with the earlier one still live. */
function isReachedLive(file: File, acquisition: Acquisition, site: Node): boolean {
  const releases = dischargeTest(file, acquisition);
  const unless = impossibleBranchTest(file, { ...acquisition, node: site });
  // A function that releases it on another branch is a switch, whose calls take turns.
  const host = hostOf(site);
  if (acquisition.releases.some((release) => contains(host, release))) return false;
  if (ownNodes(file, host, "CallExpression").some((call) => call !== site && !contains(call, site) && releases(call)))
    return false;
  return explore(file, { from: { body: host }, unless })?.nodes.has(positionIn(host, site)) ?? false;
}

function isReachedAgain(file: File, acquisition: Acquisition, site: Node, loop: Node): boolean {
  if (runsAny(file, loop, acquisition.releases) || guardsAround(site).some((test) => contains(loop, test)))
    return false;
  if (!isLoop(loop)) return true;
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
  const release = ownNodes(file, body, "CallExpression").findLast((call) => precedes(call, store) && avoiding(call));
  if (!release) return undefined;
  return ownNodes(file, body, "AwaitExpression").find(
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
