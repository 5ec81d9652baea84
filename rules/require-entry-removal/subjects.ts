import {
  collectionsOf,
  innerOperations,
  isElementOf,
  isInsertion,
  laterInsertions,
  operationsOn,
  type Collection,
  type Operation,
} from "../../src/analysis/collections/index.js";
import { apparentEventOf, isElement, settlerKind, triggersOf } from "../../src/analysis/flow/index.js";
import { isSingle, listenersOn } from "../../src/analysis/obligations/index.js";
import {
  ID_MAKERS,
  isArrivalEvent,
  isCompletionName,
  isEndingEvent,
  isIdName,
  isTransientName,
} from "../../src/analysis/platform/index.js";
import {
  append,
  contains,
  functionTaking,
  isFunction,
  lastName,
  methodCallOn,
  perFile,
  receiverOf,
  textOf,
  unwrap,
  type File,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  constantOf,
  hostOf,
  instanceAbove,
  isPrivate,
  lifetimeOf,
  occurrencesWithin,
  placeOf,
  readsBehind,
  readsIn,
  resolved,
} from "../../src/analysis/values/index.js";
import type { Insertion } from "./entries.js";

export function isSameKey(file: File, first: Node, second: Node): boolean {
  return textOf(file, unwrap(first)) === textOf(file, unwrap(second));
}

/** Whether a key names one of an open-ended series, or is itself something that comes and goes. */
function isOpenEnded(file: File, key: Node): boolean {
  return namesOf(file, key).some(isIdName) || isTransient(file, key) || isFreshId(file, key) || isElement(file, key);
}

/** Its own name, and the one behind an alias. */
function namesOf(file: File, node: Node): string[] {
  return [lastName(node), placeOf(file, node)?.key ?? ""];
}

function isTransient(file: File, node: Node): boolean {
  return namesOf(file, node).some(isTransientName);
}

function isFreshId(file: File, key: Node): boolean {
  const made = resolved(file, key);
  return made.type === "UpdateExpression" || (made.type === "CallExpression" && ID_MAKERS.has(lastName(made.callee)));
}

/** What a key is the key of: the `layer` of `layer.id` and of `stamp(layer)`, or else its own name. */
function subjectsOf(file: File, key: Node): string[] {
  const inner = resolved(file, key);
  const whole =
    inner.type === "MemberExpression" ? inner.object : inner.type === "CallExpression" ? inner.arguments[0] : undefined;
  return [lastName(key) === "id" ? textOf(file, key) : lastName(key), whole ? lastName(whole) : ""].filter(Boolean);
}

const deletionsBySubject = perFile((file) => {
  const deletions = new Map<string, { table: Collection; site: Node }[]>();
  for (const table of collectionsOf(file)) {
    for (const { name, key, site } of operationsOn(file, table.place))
      for (const subject of name === "delete" && key ? subjectsOf(file, key) : [])
        append(deletions, subject, { table, site });
  }
  return deletions;
});

/** A key is compared with this many deletions. */
const MAX_DELETIONS = 50;

/** Where the same key is deleted from another table of the same owner. */
export function siblingDeletionsOf(file: File, { table, key, site }: Insertion): Node[] {
  if (table.kind === "Array" || !isOpenEnded(file, key)) return [];
  const deletions = subjectsOf(file, key)
    .flatMap((subject) => deletionsBySubject(file).get(subject)?.slice(0, MAX_DELETIONS) ?? [])
    .filter(
      (other) =>
        other.table.place.parent === table.place.parent &&
        lifetimeOf(file, other.table.place) === lifetimeOf(file, table.place),
    );
  // A bare `id` could be anything's, unless one function files it in both tables.
  const isFiledBeside = (other: Collection): boolean =>
    laterInsertions(file, other.place).some((one) => hostOf(one.site) === hostOf(site));
  if (textOf(file, key) === "id" && !deletions.some((other) => isFiledBeside(other.table))) return [];
  // An entry that is made where the other is deleted records the outcome, and is meant to stay.
  if (deletions.some((other) => hostOf(other.site) === hostOf(site))) return [];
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
  const subjects = [key, value].filter((part) => placeOf(file, part) && isTransient(file, part));
  return subjects
    .flatMap((subject) => listenersOn(file, subject))
    .filter((listener) => contains(host, listener.call) && isEndingEvent(apparentEventOf(file, listener)))
    .map(({ call }) => call.callee);
}

/** Where a list or a count under a key is run down, though the key itself is never deleted. */
export function emptyingsOf(file: File, { table }: Insertion): Node[] {
  if (table.kind === "Array") return [];
  const removals = innerOperations(file, table.place).filter(
    ({ effect, name }) => effect === "remove" && name !== "shift" && name !== "pop",
  );
  const countdowns = operationsOn(file, table.place).filter(({ effect, value }) => {
    const count = effect === "store" && value && resolved(file, value);
    if (count && count.type === "CallExpression" && lastName(count.callee) === "filter")
      return isElementOf(file, receiverOf(count) ?? count, table.place);
    return count && count.type === "BinaryExpression" && count.operator === "-" && constantOf(file, count.right) === 1;
  });
  return [...removals, ...countdowns].map(({ site }) => site);
}

/** Whether each call files something under a new id, or an element in a table that lasts as long as the program. */
export function isMadeForOneCall(file: File, insertion: Insertion): boolean {
  const { table, key } = insertion;
  if (table.kind === "Array") return false;
  const operations = operationsOn(file, table.place);
  const isWalked = operations.some(({ effect }) => effect === "walk");
  if (isFreshId(file, key)) return !isWalked && isFiledForReply(file, insertion);
  const owner = instanceAbove(table.place);
  // A table that is never walked could be weak, which is another rule's finding.
  return (
    isWalked &&
    (isElement(file, key) || operations.some((one) => drivesKeys(file, one))) &&
    (owner ? isSingle(file, owner) : lifetimeOf(file, table.place) === "module")
  );
}

/** A walk that calls methods of the keys shows that they are live objects. */
function drivesKeys(file: File, { name, node }: Operation): boolean {
  const visitor = name === "forEach" && node.type === "CallExpression" ? node.arguments[0] : undefined;
  const key = visitor && isFunction(visitor) ? visitor.params[1] : undefined;
  const uses = key && visitor ? occurrencesWithin(file, placeOf(file, key), visitor) : [];
  return uses.some((use) => methodCallOn(use)?.parent.type === "ExpressionStatement");
}

/** Whether a callback is filed under a new id. */
export function isFiledForReply(file: File, { key, value }: Insertion): boolean {
  return (
    isFreshId(file, key) &&
    readsIn(file, value).some((read) => settlerKind(file, read) ?? namesOf(file, read).some(isCompletionName))
  );
}

/** Whether a handler files what it is passed, where that is a connection or the like, or where nothing ever reads it. */
export function isKeptForEachEvent(file: File, { table, key, value, site }: Insertion): boolean {
  const host = hostOf(site);
  const isPassed = readsBehind(file, key, host).some(
    (read) => functionTaking(placeOf(file, read)?.root.variable) === host,
  );
  if (!isFunction(host) || !(isPassed || isFreshId(file, key))) return false;
  const isNeverRead = operationsOn(file, table.place).every(
    (one) => isInsertion(one) || one.effect === "count" || one.effect === "replace",
  );
  if (isNeverRead) return isPrivate(file, table.place);
  // A list of what requests bring is a log, and a table under a name that they bring is a store.
  if (!isTransient(file, key) && !isTransient(file, value)) return false;
  return triggersOf(file, host).some((trigger) => trigger.kind === "event" && isArrivalEvent(trigger.name));
}
