import { branchesAround, factsOf, isEquality, missingIn, type Condition } from "../../src/analysis/conditions.js";
import { labelOf, type File } from "../../src/analysis/file.js";
import { isLongLived } from "../../src/analysis/lifetime.js";
import { within } from "../../src/analysis/nodes.js";
import { occurrencesWithin, writeTo } from "../../src/analysis/occurrences.js";
import { operationsOn } from "../../src/analysis/operations.js";
import { placeOf } from "../../src/analysis/places.js";
import { consumerOf, lastName, passedTo, receiverOf, type Member } from "../../src/analysis/syntax.js";
import { functionTaking } from "../../src/analysis/variables.js";
import type { NullFinding } from "./messages.js";
import { slotStoresOf } from "./slots.js";

/** A second collection that records which of the stored nulls were meant. */
export function* sideTables(file: File): Iterable<NullFinding> {
  for (const store of slotStoresOf(file)) {
    const value = placeOf(file, store.value);
    const setter = functionTaking(value?.variable);
    if (!setter || !isLongLived(file, store.place)) continue;
    const isNullTest = (fact: Condition): boolean =>
      isEquality(fact.test) && placeOf(file, missingIn(fact) ?? setter) === value;
    for (const use of occurrencesWithin(file, placeOf(file, store.key), setter)) {
      const note = passedTo(use)?.call ?? writeTo(consumerOf(use))?.node;
      const table =
        note?.type === "CallExpression"
          ? /^(?:add|push|set)$/.test(lastName(note.callee)) && receiverOf(note)
          : (consumerOf(use) as Partial<Member>).object;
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
