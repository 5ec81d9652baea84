import { collectionsOf, innerOperations, isInsertion, laterInsertions, operationsOn, type Collection } from "../../src/analysis/collections/index.js";
import { apparentEventOf, isElement, settlerKind, triggersOf } from "../../src/analysis/flow/index.js";
import { isRunBy, isSingle, listenersOn } from "../../src/analysis/obligations/index.js";
import { ID_MAKERS, isArrivalEvent, isCompletionName, isEndingEvent, isIdName, isTransientName } from "../../src/analysis/platform/index.js";
import { contains, functionTaking, groupBy, isFunction, lastName, perFile, textOf, unwrap, type File, type Node } from "../../src/analysis/syntax/index.js";
import { constantOf, hostOf, ingredientsOf, instanceAbove, isPrivate, lifetimeOf, placeOf, readsIn, resolved } from "../../src/analysis/values/index.js";
import type { Insertion } from "./entries.js";

export function isSameKey(file: File, first: Node, second: Node): boolean {
  return textOf(file, unwrap(first)) === textOf(file, unwrap(second));
}

/** Whether a key names one of an open-ended series, or is itself something that comes and goes. */
function isOpenEnded(file: File, key: Node): boolean {
  const name = lastName(key);
  return isIdName(name) || isTransientName(name) || isFreshId(file, key) || isElement(file, key);
}

function isFreshId(file: File, key: Node): boolean {
  const made = resolved(file, key);
  return made.type === "UpdateExpression" || (made.type === "CallExpression" && ID_MAKERS.has(lastName(made.callee)));
}

const deletionsByKey = perFile((file) => {
  const deletions = collectionsOf(file).flatMap((table) =>
    operationsOn(file, table.place).flatMap(({ name, key, site }) =>
      name === "delete" && key ? { table, key, site } : [],
    ),
  );
  return groupBy(deletions, ({ key }) => textOf(file, unwrap(key)));
});

/** Where the same key is deleted from another table of the same owner. */
export function siblingDeletionsOf(file: File, { table, key, site }: Insertion): Node[] {
  if (table.kind === "Array" || !isOpenEnded(file, key)) return [];
  const deletions = (deletionsByKey(file).get(textOf(file, unwrap(key))) ?? []).filter(
    (other) =>
      other.table.place.parent === table.place.parent &&
      lifetimeOf(file, other.table.place) === lifetimeOf(file, table.place),
  );
  // An entry that is made where the other is deleted records the outcome, and is meant to stay.
  if (deletions.some((other) => isRunBy(file, hostOf(site), other.site) && hostOf(other.site) === hostOf(site)))
    return [];
  return deletions.filter((other) => marksTheEnd(file, other, site)).map((other) => other.site);
}

/** A deletion in a `finally` or a callback of the inserting function ends only that work, and not the thing. */
function marksTheEnd(file: File, deletion: { table: Collection; site: Node }, insertion: Node): boolean {
  const host = hostOf(deletion.site);
  const isBracket = laterInsertions(file, deletion.table.place).some(({ site }) =>
    contains(hostOf(site), deletion.site),
  );
  return !isBracket && !contains(host, insertion);
}

/** Where the inserting function listens for the end of what it inserts. */
export function closingsOf(file: File, { key, value, site }: Insertion): Node[] {
  const host = hostOf(site);
  const subjects = [key, value].filter((part) => placeOf(file, part) && isTransientName(lastName(part)));
  return subjects
    .flatMap((subject) => listenersOn(file, subject))
    .filter((listener) => contains(host, listener.call) && isEndingEvent(apparentEventOf(file, listener)))
    .map(({ call }) => call.callee);
}

/** Where a list or a count under a key is run down, though the key itself is never deleted. */
export function emptyingsOf(file: File, { table, key }: Insertion): Node[] {
  if (table.kind === "Array" || !isOpenEnded(file, key)) return [];
  const removals = innerOperations(file, table.place).filter(
    ({ effect, name }) => effect === "remove" && name !== "shift" && name !== "pop",
  );
  const countdowns = operationsOn(file, table.place).filter(({ effect, value }) => {
    const count = effect === "store" && value && resolved(file, value);
    return count && count.type === "BinaryExpression" && count.operator === "-" && constantOf(file, count.right) === 1;
  });
  return [...removals, ...countdowns].map(({ site }) => site);
}

/** Whether each call files something under a new id, or an element in a table that lasts as long as the program. */
export function isMadeForOneCall(file: File, { table, key, value }: Insertion): boolean {
  if (table.kind === "Array") return false;
  const operations = operationsOn(file, table.place);
  const isWalked = operations.some(({ effect }) => effect === "walk");
  if (isFreshId(file, key)) return !isWalked && holdsCallback(file, value);
  const owner = instanceAbove(table.place);
  // A table that is never walked could be weak, which is another rule's finding.
  return (
    isWalked && isElement(file, key) && (owner ? isSingle(file, owner) : lifetimeOf(file, table.place) === "module")
  );
}

function holdsCallback(file: File, value: Node): boolean {
  return readsIn(file, value).some((read) => settlerKind(file, read) ?? isCompletionName(lastName(read)));
}

/** Whether a handler files what it is passed, where that is a connection or the like, or where nothing ever reads it. */
export function isKeptForEachEvent(file: File, { table, key, site }: Insertion): boolean {
  const host = hostOf(site);
  const isPassed = ingredientsOf(file, key, host)
    .flatMap((part) => readsIn(file, part))
    .some((read) => functionTaking(placeOf(file, read)?.root.variable) === host);
  if (!isFunction(host) || !isPassed) return false;
  const isNeverRead = operationsOn(file, table.place).every(
    (one) => isInsertion(one) || one.effect === "count" || one.effect === "replace",
  );
  if (isNeverRead) return isPrivate(file, table.place);
  return triggersOf(file, host).some((trigger) => trigger.kind === "event" && isArrivalEvent(trigger.name));
}
