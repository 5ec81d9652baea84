import { triggersOf } from "../flow/index.js";
import {
  bodyAround,
  contains,
  explore,
  functionTaking,
  isFunction,
  isLoop,
  isNullish,
  isPlainAssignment,
  lastUpTo,
  ownNodes,
  positionIn,
  precedes,
  within,
  type File,
  type Node,
} from "../syntax/index.js";
import {
  hostOf,
  occurrencesWithin,
  placeOf,
  readsIn,
  regionsRunBy,
  writesOf,
  writeTo,
  type Place,
} from "../values/index.js";
import { componentAround } from "./components/membership.js";
import { isLocalTo } from "./handles.js";
import type { Acquisition, Handle, Repetition, WayOut } from "./model.js";
import { dischargeTest, impossibleBranchTest, ordinaryCausesOf, pathsWhileLive, runsAny } from "./releases.js";
import { guardsAround, isGuarded, isSetUp, placesTestedBy, repetitionsOf } from "./repetition.js";

/** A handle that is written in more places than this is left alone. */
const MAX_WRITES = 32;
/** The release before a store is looked for among this many calls and waits. */
const MAX_LOOK_BACK = 50;

/** The writes that can replace the handle while what it stands for is live. */
export function* overwritesOf(file: File, acquisition: Acquisition, handle: Handle): Iterable<WayOut> {
  if (writesOf(file, handle.place).length > MAX_WRITES || !isPlainAssignment(handle.store)) return;
  yield* byOtherWrites(file, acquisition, handle);
  yield* byRunningAgain(file, acquisition, handle);
}

function* byOtherWrites(file: File, acquisition: Acquisition, handle: Handle): Iterable<WayOut> {
  const { place, store } = handle;
  const ahead = pathsWhileLive(file, acquisition, bodyAround(store))?.nodes;
  for (const { node, value } of writesOf(file, place)) {
    if (node === store || !isPlainAssignment(node)) continue;
    const isEmptiedElsewhere = value !== undefined && isNullish(value) && hostOf(node) !== hostOf(store);
    if (ahead?.has(node) || (isEmptiedElsewhere && isEmptiedBlindly(file, acquisition, handle, node)))
      yield { kind: "overwrite", node };
  }
}

function* byRunningAgain(file: File, acquisition: Acquisition, { place, store: node }: Handle): Iterable<WayOut> {
  const isUnchecked = (site: Node): boolean =>
    !isChecked(file, site, place) && !(site === acquisition.node && isChecked(file, node, place));
  const isOpen = (site: Node): boolean =>
    !isLocalTo(place, hostOf(site)) && isUnchecked(site) && isReachedLive(file, acquisition, site);
  const isPlainlyOpen = (site: Node): boolean => isOpen(site) && !releasesSomewhere(file, acquisition, site);
  const goesRound = (site: Node, loop: Node): boolean =>
    isUnchecked(site) && isReachedAgain(file, acquisition, site, loop);
  // That a method could be called twice is no way out for what its callers take turns to start and stop.
  const counts = ({ kind }: Repetition, takesTurns: boolean): boolean =>
    kind !== "call" || !takesTurns || acquisition.runsByItself === true;

  for (const repetition of repetitionsOf(file, acquisition, isPlainlyOpen, goesRound)) {
    const takesTurns = mayTakeTurns(file, acquisition, repetition);
    if (counts(repetition, takesTurns)) yield { kind: "overwrite", node, repetition, takesTurns };
  }
  const wait =
    !isLocalTo(place, hostOf(node)) && isUnchecked(acquisition.node) && waitAfterRelease(file, acquisition, node);
  if (wait)
    for (const repetition of repetitionsOf(file, acquisition, (site) => !isGuarded(file, site)))
      yield { kind: "overwrite", node, repetition, wait };
  // A function that releases it on another branch is a switch.
  for (const repetition of repetitionsOf(file, acquisition, isOpen))
    if (counts(repetition, true)) yield { kind: "overwrite", node, repetition, takesTurns: true };
}

function isChecked(file: File, site: Node, handle: Place): boolean {
  return isGuarded(file, site) || guardsAround(site).some((test) => placesTestedBy(file, test).includes(handle));
}

/** `play` and `pause`, or a press and a release, take turns; but `play(tempo)` is also how the tempo is changed. */
function mayTakeTurns(file: File, acquisition: Acquisition, { kind }: Repetition): boolean {
  const { node, runsByItself } = acquisition;
  if (kind === "loop" || kind === "update") return false;
  const usesArgument = readsIn(file, node).some(
    (read) => functionTaking(placeOf(file, read)?.variable) === hostOf(node),
  );
  if (kind === "call" && runsByItself && usesArgument) return false;
  const releases = acquisition.releases.filter((release) => !isFinalTeardown(file, hostOf(release)));
  return ordinaryCausesOf(file, { ...acquisition, releases }).some(({ site }) => !isFinalTeardown(file, site));
}

function isFinalTeardown(file: File, site: Node): boolean {
  const component = componentAround(file, isFunction(site) ? site.body : site);
  if (component?.kind === "mounted") return component.cleanUps.some((cleanUp) => contains(cleanUp, site));
  return component?.teardown === site && !component.resumes;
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
