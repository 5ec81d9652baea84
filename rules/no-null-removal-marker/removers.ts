import { isInsertion, operationsWithin, routineReleases } from "../../src/analysis/collections/index.js";
import { nameEndingWith, nameStartingWith, nameWith } from "../../src/analysis/platform/index.js";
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
  nameOf,
  placeOf,
  storedHome,
} from "../../src/analysis/values/index.js";
import { isKeyedTable, type SlotStore } from "./slots.js";

const isRemovalName = nameWith(
  "remove|delete|del|evict|unregister|deregister|unsubscribe|unsub|off|eject|unbind|unlisten|unwatch|unobserve|unset|forget|discard|drop|erase|expire|invalidate|revoke|retire|purge|prune|kick",
);
const isWholesaleName = nameWith("all|clear|reset|dispose|destroy");
const isSubscribingName = nameStartingWith("subscribe|on|add|register|listen|watch|observe|use");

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

const isSerialName = nameEndingWith("id|handle|ticket|seq|serial");

/** A function that uses an entry under a serial number and then nulls it is removing it, whatever its name. */
export function finisherOf(file: File, store: SlotStore): Node | undefined {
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
  const isMiss = factsAt(node).some((fact) => missingIn(fact));
  return isUsedFirst &&
    !isRefilled &&
    !isMiss &&
    routineReleases(file, place).length === 0 &&
    !/clear|reset|dispose|destroy/i.test(nameOf(file, host))
    ? host
    : undefined;
}
