import { isElementOf, isInsertion, operationsWithin, routineReleases } from "../../src/analysis/collections/index.js";
import { isRemovalName, isSerialName, isSubscribingName, isWholesaleName } from "../../src/analysis/platform/index.js";
import {
  accessOn,
  callOf,
  factsAt,
  functionTaking,
  isFunction,
  isNullish,
  lastName,
  missingIn,
  passedTo,
  precedes,
  type File,
  type FunctionNode,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  functionReturning,
  hostOf,
  isLongLived,
  lifetimeOf,
  nameOf,
  originsOf,
  placeOf,
  storedHome,
  writesOf,
} from "../../src/analysis/values/index.js";
import { isKeyedTable, type SlotStore } from "./slots.js";

/** The function around `node` whose job is to remove: by its name, or as the disposer that a subscription returns. */
export function removerAround(file: File, node: Node, key?: Node): FunctionNode | undefined {
  let host = hostOf(node);
  // A removal may be finished in a callback, as in `client.close(() => …)`.
  while (isFunction(host) && passedTo(host) && !nameOf(file, host)) host = hostOf(host);
  if (!isFunction(host)) return undefined;
  const name = nameOf(file, host);
  // `removeAll(topic)` clears one entry, not the table.
  const isWholesale = isWholesaleName(name) && !(key && functionTaking(placeOf(file, key)?.variable) === host);
  if (name) return isRemovalName(name) && !isWholesale ? host : undefined;
  const maker = functionReturning(host);
  return maker && isSubscribingName(nameOf(file, maker)) ? host : undefined;
}

/** A function that uses an entry under a serial number and then nulls it is removing it, whatever its name. */
export function finisherOf(file: File, store: SlotStore): Node | undefined {
  const { node, place, key } = store;
  const host = hostOf(node);
  if (!isSerialName(lastName(key)) || !isFunction(host) || isWholesaleName(nameOf(file, host))) return undefined;
  if (!isLongLived(file, place) || !isKeyedTable(file, store) || routineReleases(file, place).length > 0)
    return undefined;
  const here = operationsWithin(file, place, host);
  const isUsedFirst = here.some(
    (one) =>
      one.effect === "lookup" &&
      precedes(one.node, node) &&
      (callOf(one.node) ?? accessOn(one.node) ?? storedHome(file, one.node)),
  );
  const isRefilled = here.some((one) => isInsertion(one) && one.value && !isNullish(one.value));
  return isUsedFirst && !isRefilled && !remembersMiss(file, store) && isNewEachTime(file, key) ? host : undefined;
}

/** The null is stored because a search, of this table or elsewhere, has found nothing. */
function remembersMiss(file: File, { node, place }: SlotStore): boolean {
  return factsAt(node)
    .flatMap((fact) => missingIn(fact) ?? [])
    .some(
      (missing) =>
        isElementOf(file, missing, place) ||
        originsOf(file, missing).some((origin) => origin.type === "CallExpression"),
    );
}

/** An id that is read from the program's state, and is not passed in or made, is used again: its key does no harm. */
function isNewEachTime(file: File, key: Node): boolean {
  return originsOf(file, key).some((origin) => {
    const place = placeOf(file, origin);
    return (
      !place ||
      lifetimeOf(file, place) === "parameter" ||
      lifetimeOf(file, place) === "local" ||
      writesOf(file, place).length > 1
    );
  });
}
