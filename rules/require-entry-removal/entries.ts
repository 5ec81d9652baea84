import {
  collectionsOf,
  isInsertion,
  isOutOfSight,
  isRelease,
  laterInsertions,
  operationsOn,
  routineReleases,
  type Collection,
  type Operation,
} from "../../src/analysis/collections/index.js";
import { isElement, promiseAround, settlersOf } from "../../src/analysis/flow/index.js";
import {
  componentAround,
  hookRunning,
  isRunBy,
  runsAny,
  type Acquisition,
  type Leak,
} from "../../src/analysis/obligations/index.js";
import { isKindName } from "../../src/analysis/platform/index.js";
import { contains, lastName, unwrap, type File, type Node } from "../../src/analysis/syntax/index.js";
import {
  accessibilityOf,
  functionOf,
  hostOf,
  isFiniteValue,
  lifetimeOf,
  readsIn,
  resolved,
} from "../../src/analysis/values/index.js";
import { failedDeletionOf } from "./failed-deletions.js";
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
  return collectionsOf(file).flatMap((table) => {
    const insertions = insertionsInto(file, table);
    if (insertions.length === 0 || isOutOfSight(file, table.place)) return [];
    const attempt = failedDeletionOf(file, table, insertions);
    if (attempt) return insertions.slice(0, 1).map((one) => entry(one, { attempt }));
    const removals = operationsOn(file, table.place).filter((one) => isRelease(file, one));
    const onlyGrows = routineReleases(file, table.place).length === 0;
    const entries = insertions.flatMap(
      (one) =>
        entryOfComponent(file, one, removals) ??
        (onlyGrows ? keptEntry(file, one, removals) : pendingEntry(file, one, removals)) ??
        [],
    );
    // One finding says all there is to say about a table that only grows.
    return onlyGrows ? entries.slice(0, 1) : entries;
  });
}

function insertionsInto(file: File, table: Collection): Insertion[] {
  const operations = table.kind === "WeakMap" ? [] : operationsOn(file, table.place);
  if (operations.length > MAX_OPERATIONS || !operations.some(isInsertion)) return [];
  return laterInsertions(file, table.place).flatMap(({ site, node, key, value }) =>
    value && site === node ? { table, site, key: key ?? value, value } : [],
  );
}

function entry({ table, site }: Insertion, facts: Partial<Entry>): Entry {
  return { table, node: site, releases: [], lasts: "for good", purpose: "set-up", endsWithComponent: true, ...facts };
}

/** A component that files itself, or one of its elements, in a table that all of its kind share. */
function entryOfComponent(file: File, insertion: Insertion, removals: readonly Operation[]): Entry | undefined {
  const { table, site, key, value } = insertion;
  if (
    lifetimeOf(file, table.place) !== "module" ||
    (key !== value && (isKindName(lastName(key)) || isFiniteValue(file, key)))
  )
    return undefined;
  const isItself = unwrap(value).type === "ThisExpression";
  const isOwnPart =
    hookRunning(file, hostOf(site)) !== undefined && (isElement(file, value) || functionOf(file, value) !== undefined);
  if (!isItself && !isOwnPart) return undefined;
  // With no teardown nothing shows that the instances ever end.
  if (!componentAround(file, site))
    return isItself && removals.length === 0 ? entry(insertion, { purpose: "work", isPresumed: true }) : undefined;
  return entry(insertion, { releases: removals.map((one) => one.site), endsWithComponent: false, isIdempotent: true });
}

/** An entry for one piece of work, in a table that is deleted from. */
function pendingEntry(file: File, insertion: Insertion, removals: readonly Operation[]): Entry | undefined {
  const { site, key, value, table } = insertion;
  const host = hostOf(site);
  const own = removals.filter((removal) => isRunBy(file, host, removal.site));
  const releases = own.map((removal) => removal.site);
  const precedent = removals.find(({ effect }) => effect === "remove")?.site;
  const promise = promiseAround(file, site);
  const stored = [
    value,
    resolved(file, value),
    ...readsIn(file, value).flatMap((read) => functionOf(file, read) ?? []),
  ];
  if (promise && precedent && stored.some((part) => runsAny(file, part, settlersOf(promise)))) {
    const isSpentBy = (use: Node): boolean => stored.some((part) => contains(part, use));
    return entry(insertion, { releases, precedent, purpose: "work", lasts: "until its event", isSpentBy });
  }
  // A callback filed under a new id is for the reply, which never comes if the request fails.
  if (precedent && own.length === 0 && !promise && isFiledForReply(file, insertion))
    return entry(insertion, { precedent, lasts: "until its event" });
  const certainReleases = own
    .filter((removal) => removal.key && isSameKey(file, removal.key, key))
    .map((removal) => removal.site);
  const isAlsoDeletedElsewhere = removals.some((removal) => removal.effect === "remove" && !own.includes(removal));
  if (table.kind === "Array" || certainReleases.length === 0 || isAlsoDeletedElsewhere) return undefined;
  // What a function marks and unmarks without a wait is bookkeeping, for work that a throw ends anyway.
  const isMinor = ({ wayOut }: Leak): boolean => wayOut.kind === "throw" && wayOut.node.type !== "AwaitExpression";
  return entry(insertion, { releases, certainReleases, lasts: "until its event", isMinor });
}

/** An entry of a table that nothing deletes from, where the file shows that it stands for something that ends. */
function keptEntry(file: File, insertion: Insertion, resets: readonly Operation[]): Entry | undefined {
  const { key, table } = insertion;
  if (isKindName(lastName(key)) || isFiniteValue(file, key)) return undefined;
  // In applications, what stays after its subject is mostly small, or is a record that is meant to.
  const isMinor = (): boolean => true;
  const emptyings = emptyingsOf(file, insertion);
  if (emptyings.length > 0) return entry(insertion, { subjectEnds: emptyings, isEmptied: true, isMinor });
  const subjectEnds = [...siblingDeletionsOf(file, insertion), ...closingsOf(file, insertion)];
  if (subjectEnds.length > 0) return entry(insertion, { subjectEnds, isMinor });
  if (resets.length > 0 || accessibilityOf(file, table.place) === "protected") return undefined;
  if (isMadeForOneCall(file, insertion)) return entry(insertion, { purpose: "work" });
  return isKeptForEachEvent(file, insertion) ? entry(insertion, {}) : undefined;
}
