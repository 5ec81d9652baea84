import { collectionFilledBy, operationsOn } from "../../src/analysis/collections/index.js";
import {
  branchesAround,
  consumerOf,
  factsOf,
  functionTaking,
  isEquality,
  labelOf,
  missingIn,
  passedTo,
  remembered,
  within,
  type Condition,
  type File,
} from "../../src/analysis/syntax/index.js";
import {
  isLongLived,
  occurrencesOf,
  occurrencesWithin,
  placeOf,
  writeTo,
  type Place,
} from "../../src/analysis/values/index.js";
import type { NullFinding } from "./messages.js";
import { slotStoresOf } from "./slots.js";

/** A key is followed to this many of its uses in one setter. */
const MAX_USES = 50;

const isCompared = remembered(
  (file, value: Place) => occurrencesOf(file, value).some((use) => isEquality(consumerOf(use))),
  false,
);

/** A second collection that records which of the stored nulls were meant. */
export function* sideTables(file: File): Iterable<NullFinding> {
  for (const store of slotStoresOf(file)) {
    const value = placeOf(file, store.value);
    const setter = functionTaking(value?.variable);
    if (!value || !setter || !isCompared(file, value) || !isLongLived(file, store.place)) continue;
    const isNullTest = (fact: Condition): boolean =>
      isEquality(fact.test) && placeOf(file, missingIn(fact) ?? setter) === value;
    for (const use of occurrencesWithin(file, placeOf(file, store.key), setter).slice(0, MAX_USES)) {
      const consumer = consumerOf(use);
      const note = passedTo(use)?.call ?? writeTo(consumer)?.node;
      const table = consumer.type === "MemberExpression" ? consumer.object : collectionFilledBy(consumer);
      if (!note || !table || placeOf(file, table) === store.place) continue;
      const facts = [
        ...branchesAround(note),
        ...within(file, note, "BinaryExpression").map((test) => ({ test, holds: true })),
      ].flatMap(factsOf);
      const isConsulted = operationsOn(file, placeOf(file, table) ?? store.place).some(
        ({ effect }) => effect === "lookup",
      );
      if (facts.some(isNullTest) && isConsulted)
        yield {
          node: note,
          messageId: "sideTable",
          data: { table: labelOf(file, table), collection: labelOf(file, store.collection) },
        };
    }
  }
}
