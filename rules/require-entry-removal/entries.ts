import {
  collectionsOf,
  isOutOfSight,
  isRelease,
  laterInsertions,
  operationsOn,
  routineReleases,
  type Collection,
  type Operation,
} from "../../src/analysis/collections/index.js";
import { chainLinksWithin, deferredIn, executorAround } from "../../src/analysis/flow/index.js";
import { isRunBy, runsAny, type Acquisition } from "../../src/analysis/obligations/index.js";
import { isKindName } from "../../src/analysis/platform/index.js";
import { contains, isFunction, lastName, precedes, type File, type Node } from "../../src/analysis/syntax/index.js";
import {
  accessibilityOf,
  functionOf,
  hostOf,
  isFiniteValue,
  readsIn,
  resolved,
} from "../../src/analysis/values/index.js";
import {
  closingsOf,
  emptyingsOf,
  isFiledForReply,
  isKeptForEachEvent,
  isMadeForOneCall,
  isSameKey,
  siblingDeletionsOf,
} from "./subjects.js";

export interface Entry extends Acquisition {
  readonly table: Collection;
  /** Whether what stays is an emptied list, or a count of zero. */
  readonly isEmptied?: boolean;
}

/** An insertion into a long-lived table. */
export interface Insertion {
  readonly table: Collection;
  readonly site: Node;
  /** For a set or a list, the member itself. */
  readonly key: Node;
  readonly value: Node;
}

/** A table that is used in more places than this is left alone: each insertion is compared with each removal. */
const MAX_OPERATIONS = 200;

export function entriesOf(file: File): Entry[] {
  const tables = collectionsOf(file).filter(
    ({ place, kind }) =>
      kind !== "WeakMap" &&
      operationsOn(file, place).length <= MAX_OPERATIONS &&
      laterInsertions(file, place).length > 0 &&
      !isOutOfSight(file, place),
  );
  return tables.flatMap((table) => {
    const insertions = laterInsertions(file, table.place).flatMap(({ site, node, key, value }) =>
      value && site === node ? { table, site, key: key ?? value, value } : [],
    );
    const removals = operationsOn(file, table.place).filter((one) => isRelease(file, one));
    if (routineReleases(file, table.place).length > 0)
      return insertions.flatMap((one) => pendingEntry(file, one, removals) ?? []);
    // One finding says all there is to say about a table that only grows.
    const kept = insertions.flatMap((one) => keptEntry(file, one, removals) ?? []);
    return kept.slice(0, 1);
  });
}

function entry({ table, site }: Insertion, facts: Partial<Entry>): Entry {
  return { table, node: site, releases: [], lasts: "for good", purpose: "set-up", endsWithComponent: true, ...facts };
}

/** An entry for one piece of work in a table that is deleted from: a call that waits, or a promise that it settles. */
function pendingEntry(file: File, insertion: Insertion, removals: readonly Operation[]): Entry | undefined {
  const { site, key, value, table } = insertion;
  const host = hostOf(site);
  const own = removals.filter((removal) => isRunBy(file, host, removal.site)).map((removal) => removal.site);
  const promise = executorAround(file, site) ?? deferredIn(file, host);
  const stored = [
    value,
    resolved(file, value),
    ...readsIn(file, value).flatMap((read) => functionOf(file, read) ?? []),
  ];
  const holdsSettler =
    promise && stored.some((part) => runsAny(file, part, [...promise.resolutions, ...promise.rejections]));
  const isSpentBy = (use: Node): boolean => stored.some((part) => contains(part, use));
  const precedent = removals.find(({ effect }) => effect === "remove")?.site;
  if (holdsSettler && precedent)
    return entry(insertion, { releases: own, precedent, purpose: "work", lasts: "until its event", isSpentBy });
  // A callback filed under a new id is for the reply, which never comes if the request fails.
  if (precedent && own.length === 0 && !promise && isFiledForReply(file, insertion))
    return entry(insertion, { precedent, lasts: "until its event" });
  const certainReleases = removals
    .filter(
      (removal) =>
        own.includes(removal.site) && removal.key && isSameKey(file, removal.key, key) && precedes(site, removal.site),
    )
    .map((removal) => removal.site);
  // What a function marks and unmarks without a wait is bookkeeping, which a throw ends anyway.
  const waits = isFunction(host) && (host.async || chainLinksWithin(file, host).length > 0);
  if (
    !waits ||
    table.kind === "Array" ||
    certainReleases.length === 0 ||
    own.length < removals.filter(({ effect }) => effect === "remove").length
  )
    return undefined;
  return entry(insertion, { releases: own, certainReleases, lasts: "until its event" });
}

/** An entry of a table that nothing deletes from, where the file shows that it stands for something that ends. */
function keptEntry(file: File, insertion: Insertion, resets: readonly Operation[]): Entry | undefined {
  if (isKindName(lastName(insertion.key)) || isFiniteValue(file, insertion.key)) return undefined;
  const emptyings = emptyingsOf(file, insertion);
  if (emptyings.length > 0) return entry(insertion, { subjectEnds: emptyings, isEmptied: true });
  const subjectEnds = [...siblingDeletionsOf(file, insertion), ...closingsOf(file, insertion)];
  if (subjectEnds.length > 0) return entry(insertion, { subjectEnds });
  if (resets.length > 0 || accessibilityOf(file, insertion.table.place) === "protected") return undefined;
  if (isMadeForOneCall(file, insertion)) return entry(insertion, { purpose: "work" });
  return isKeptForEachEvent(file, insertion) ? entry(insertion, {}) : undefined;
}
