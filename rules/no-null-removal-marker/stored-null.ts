import { argumentFor, calleeOf, callSitesOf, hostOf, nameOf, parameterAt } from "../../src/analysis/calls.js";
import { routineReleases } from "../../src/analysis/collections.js";
import {
  branchesAround,
  factsOf,
  guardsOf,
  isEquality,
  missingIn,
  type Condition,
} from "../../src/analysis/conditions.js";
import { labelOf, type File } from "../../src/analysis/file.js";
import { isLongLived, isPublic } from "../../src/analysis/lifetime.js";
import { callsNamed, sliceWithin, within } from "../../src/analysis/nodes.js";
import { occurrencesWithin, writeTo } from "../../src/analysis/occurrences.js";
import { isInsertion, operationsOn, operationsWithin } from "../../src/analysis/operations.js";
import { storedHome } from "../../src/analysis/owners.js";
import { isSamePlace, placeOf } from "../../src/analysis/places.js";
import {
  accessOn,
  callOf,
  consumerOf,
  isFunction,
  isNullish,
  lastName,
  passedTo,
  precedes,
  receiverOf,
  unwrap,
  type Member,
  type Node,
} from "../../src/analysis/syntax.js";
import { functionTaking } from "../../src/analysis/variables.js";
import { nameEndingWith, nameWith, setOf } from "../../src/analysis/words.js";
import type { NullFinding } from "./messages.js";
import {
  isCollection,
  isFixedBoard,
  isKeyedTable,
  isScannedForNull,
  isVacated,
  removerAround,
  slotStoresOf,
  type SlotStore,
} from "./slots.js";

function adviceFor(file: File, store: SlotStore): "nullInTable" | "nullInSlot" {
  return isKeyedTable(file, store) ? "nullInTable" : "nullInSlot";
}

/** A removing function that stores null in a slot which stays taken. */
export function* storedNulls(file: File): Iterable<NullFinding> {
  for (const store of slotStoresOf(file)) {
    const remover = isNullish(store.value) && (removerAround(file, store.node) ?? finisherOf(file, store));
    if (
      !remover ||
      !isCollection(file, store) ||
      isVacated(file, store, remover) ||
      unlinksNode(file, store) ||
      isWorkList(file, store)
    )
      continue;
    const data = { collection: labelOf(file, store.collection), value: labelOf(file, unwrap(store.value)) };
    yield { node: store.node, messageId: adviceFor(file, store), data };
  }
}

const isLinkName = nameWith("children|child|next|forward|links|kids");

/** `node.children[i] = null` in a trie or tree, where null is how a node says that it has no such child. */
function unlinksNode(file: File, { place }: SlotStore): boolean {
  return isLinkName(place.key) && !operationsOn(file, place).some(({ effect }) => effect === "add");
}

/** Null handed to a container's own setter, which stores it. */
export function* passedNulls(file: File): Iterable<NullFinding> {
  for (const call of callsNamed(file, setOf("set replace put setAt replaceAt setItem"))) {
    const [key, value] = call.arguments;
    const setter = key && value && isNullish(value) && calleeOf(file, call);
    const parameter = setter && parameterAt(setter, 1);
    if (!parameter) continue;
    const store = sliceWithin(slotStoresOf(file), setter, ({ node }) => node).find((one) =>
      isSamePlace(file, one.value, parameter),
    );
    const isHandled =
      store &&
      guardsOf(store.node).some(({ test }) => occurrencesWithin(file, placeOf(file, parameter), test).length > 0);
    if (!store || isHandled || !isCollection(file, store)) continue;
    const remover = removerAround(file, call);
    const isFreeing = /clear|reset|dispose|free|release|init/i.test(nameOf(file, hostOf(call)));
    const isMarker = remover
      ? !isVacated(file, { ...store, key }, remover)
      : !isKeyedTable(file, store) && !isFreeing && (isScannedForNull(file, store.place) || !isFixedBoard(file, store));
    if (isMarker)
      yield {
        node: call,
        messageId: adviceFor(file, store),
        data: { collection: labelOf(file, receiverOf(call) ?? store.collection), value: labelOf(file, unwrap(value)) },
      };
  }
}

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

const isSerialName = nameEndingWith("id|handle|ticket|seq|serial");

/** A function that uses an entry under a serial number and then nulls it is removing it, whatever its name. */
function finisherOf(file: File, store: SlotStore): Node | undefined {
  const { node, place, key } = store;
  const host = hostOf(node);
  if (!isSerialName(lastName(key)) || !isLongLived(file, place) || !isKeyedTable(file, store) || !isFunction(host))
    return undefined;
  const here = operationsWithin(file, place, host);
  const isUsedFirst = here.some(
    (one) =>
      one.effect === "lookup" &&
      precedes(one.node, node) &&
      (callOf(one.node) ?? accessOn(one.node) ?? storedHome(file, one.node)),
  );
  const isRefilled = here.some((one) => isInsertion(one) && one.value && !isNullish(one.value));
  const isMiss = guardsOf(node)
    .flatMap(factsOf)
    .some((fact) => missingIn(fact));
  return isUsedFirst &&
    !isRefilled &&
    !isMiss &&
    routineReleases(file, place).length === 0 &&
    !/clear|reset|dispose|destroy/i.test(nameOf(file, host))
    ? host
    : undefined;
}

/** A private helper's own list of things to do, which it crosses off as it goes. */
function isWorkList(file: File, { place, collection }: SlotStore): boolean {
  const taker = functionTaking(place.variable);
  const calls = taker && !isPublic(file, taker) ? callSitesOf(file, taker) : [];
  return (
    calls.length > 0 &&
    calls.every((call) => {
      const argument = placeOf(file, argumentFor(file, collection, call) ?? call);
      return !argument || !isLongLived(file, argument);
    })
  );
}
