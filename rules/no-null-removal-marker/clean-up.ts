import { isRelease, operationsOn, operationsRunBy, type Operation } from "../../src/analysis/collections/index.js";
import { isTidyingName } from "../../src/analysis/platform/index.js";
import {
  comparisonOf,
  consumerOf,
  isNullish,
  isTested,
  remembered,
  type File,
  type Node,
} from "../../src/analysis/syntax/index.js";
import { constantOf, hostOf, nameOf, occurrencesOf, storedHome, type Place } from "../../src/analysis/values/index.js";
import { isCollection, isKeyedTable, type SlotStore } from "./slots.js";

/** Whether a clean-up nulls keys that other code takes to be there as long as they are not `undefined`. */
export function misleadsPresenceTest(file: File, store: SlotStore): boolean {
  const { node, place, value } = store;
  const host = hostOf(node);
  if (!isTidyingName(nameOf(file, host)) || !isKeyedTable(file, store) || !isCollection(file, store)) return false;
  if (operationsRunBy(file, place, host).some((one) => isRelease(file, one))) return false;
  const { byKey, byUndefined } = presenceTestsOn(file, place);
  return byKey || (byUndefined && constantOf(file, value) === null);
}

/** The ways in which the file asks whether a key is there, where it does not also look for null. */
const presenceTestsOn = remembered(
  (file, table: Place) => {
    const lookups = operationsOn(file, table).filter(({ effect }) => effect === "lookup");
    const isRead = ({ name }: Operation): boolean => name === "" || name === "get";
    const testsNull = lookups.some((one) => isRead(one) && testsOn(file, one.node).includes("null"));
    return {
      byKey: !testsNull && lookups.some((one) => !isRead(one)),
      byUndefined: !testsNull && lookups.some((one) => isRead(one) && testsOn(file, one.node).includes("undefined")),
    };
  },
  { byKey: false, byUndefined: false },
);

/** Which absent values the tests on a read tell from data: only `undefined`, or `null` as well. */
function testsOn(file: File, read: Node): ("null" | "undefined")[] {
  const holder = storedHome(file, read);
  return (holder?.variable ? occurrencesOf(file, holder) : [read]).flatMap((use) => {
    const consumer = consumerOf(use);
    if (consumer.type === "UnaryExpression" && consumer.operator === "typeof")
      return constantOf(file, comparisonOf(consumer)?.other ?? use) === "undefined" ? "undefined" : "null";
    const comparison = comparisonOf(use);
    if (!comparison) return isTested(use) || consumer.type === "LogicalExpression" ? "null" : [];
    if (!isNullish(comparison.other)) return [];
    const isStrict = comparison.node.operator === "===" || comparison.node.operator === "!==";
    return isStrict && constantOf(file, comparison.other) !== null ? "undefined" : "null";
  });
}
