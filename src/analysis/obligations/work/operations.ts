import { isCompletionName } from "../../platform/index.js";
import { callOf, contains, isFunction, lastName, type File, type FunctionNode, type Node } from "../../syntax/index.js";
import { callSitesOf, functionOf, hostOf, occurrencesOf, placeOf } from "../../values/index.js";
import type { Acquisition, Span } from "../model.js";
import { causesOf, isLeftToOwner, isRunBy } from "../releases.js";
import { MAX_ENDINGS } from "./promises.js";

/** An operation with no promise, whose callbacks show where it finishes. */
export function operationSpan(
  file: File,
  acquisition: Acquisition,
  siblings: readonly Acquisition[],
): Span | undefined {
  const body = hostOf(acquisition.node);
  if (!isFunction(body) || (acquisition.purpose === "set-up" && acquisition.releases.length === 0)) return undefined;
  const isReleasedByCallback = (acquisition.certainReleases ?? acquisition.releases).some(
    (release) => hostOf(release) !== body && contains(body, release),
  );
  const endings = [
    ...(isReleasedByCallback ? [...completionsOf(file, body), ...retriesOf(file, acquisition, body)] : []),
    ...siblings.flatMap((sibling) =>
      sibling === acquisition ? [] : endingsSharedWith(file, acquisition, sibling, body),
    ),
  ];
  return endings.length > 0 ? { kind: "operation", body, endings: endings.slice(0, MAX_ENDINGS) } : undefined;
}

/** The uses of the callback that an operation takes last. */
function completionsOf(file: File, { params }: FunctionNode): readonly Node[] {
  const last = params.at(-1);
  const place = last && isCompletionName(lastName(last)) ? placeOf(file, last) : undefined;
  return place ? occurrencesOf(file, place).filter((use) => callOf(use)) : [];
}

/** The calls by which a callback that may release the acquisition starts the operation over instead. */
function retriesOf(file: File, { releases }: Acquisition, body: FunctionNode): Node[] {
  const releasers = new Set(releases.map(hostOf).filter((host) => host !== body));
  return callSitesOf(file, body).flatMap((call) => (releasers.has(hostOf(call)) ? call.callee : []));
}

/** A callback that releases a sibling shows that both serve one operation, which ends when either is over. */
function endingsSharedWith(file: File, acquisition: Acquisition, sibling: Acquisition, body: FunctionNode): Node[] {
  const callback = acquisition.callback && functionOf(file, acquisition.callback);
  const releases = callback
    ? (sibling.certainReleases ?? sibling.releases).filter((release) => isRunBy(file, callback, release))
    : [];
  if (releases.length === 0 || acquisition.releases.length > 0) return [];
  const rival = sibling.lasts !== "for good" && acquisition.lasts !== "for good" ? sibling.callback : undefined;
  const finishes = releases.filter(
    (release) =>
      contains(body, release) &&
      !causesOf(file, release, body).some((cause) => cause.kind !== "event" && isLeftToOwner(cause)),
  );
  return rival ? [rival, ...finishes] : finishes;
}
