import { operationsOn } from "../../src/analysis/collections/index.js";
import { ELEMENT_SETTERS, isChildLinkName, isFreeingName } from "../../src/analysis/platform/index.js";
import {
  callsNamed,
  functionTaking,
  guardsOf,
  isNullish,
  labelOf,
  lastName,
  receiverOf,
  sliceWithin,
  unwrap,
  type File,
} from "../../src/analysis/syntax/index.js";
import {
  argumentFor,
  calleeOf,
  callSitesOf,
  hostOf,
  isLongLived,
  isPublic,
  isSamePlace,
  nameOf,
  occurrencesWithin,
  parameterAt,
  placeOf,
} from "../../src/analysis/values/index.js";
import { misleadsPresenceTest } from "./clean-up.js";
import type { NullFinding } from "./messages.js";
import { finisherOf, removerAround } from "./removers.js";
import { isCollection, isKeyedTable, slotStoresOf, type SlotStore } from "./slots.js";
import { isFixedBoard, isScannedForNull, isVacated } from "./vacancy.js";

function adviceFor(file: File, store: SlotStore): "nullInTable" | "nullInSlot" {
  return isKeyedTable(file, store) ? "nullInTable" : "nullInSlot";
}

/** A removing function that stores null in a slot which stays taken. */
export function* storedNulls(file: File): Iterable<NullFinding> {
  for (const store of slotStoresOf(file)) {
    if (!isNullish(store.value) || !(marksRemoval(file, store) || misleadsPresenceTest(file, store))) continue;
    const data = { collection: labelOf(file, store.collection), value: labelOf(file, unwrap(store.value)) };
    yield { node: store.node, messageId: adviceFor(file, store), data };
  }
}

function marksRemoval(file: File, store: SlotStore): boolean {
  const remover = removerAround(file, store.node, store.key) ?? finisherOf(file, store);
  return (
    remover !== undefined &&
    isCollection(file, store) &&
    !isVacated(file, store, remover) &&
    !unlinksNode(file, store) &&
    !isWorkList(file, store)
  );
}

/** `node.children[i] = null` in a trie or tree, where null is how a node says that it has no such child. */
function unlinksNode(file: File, { place, key }: SlotStore): boolean {
  return (
    isChildLinkName(place.key) &&
    lastName(key) !== "id" &&
    !operationsOn(file, place).some(({ effect }) => effect === "add")
  );
}

/** Null handed to a container's own setter, which stores it. */
export function* passedNulls(file: File): Iterable<NullFinding> {
  for (const call of callsNamed(file, ELEMENT_SETTERS)) {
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
    const isFreeing = isFreeingName(nameOf(file, hostOf(call)));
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
