import { fillsGap, isInsertion, operationsOn, type Operation } from "../../src/analysis/collections/index.js";
import { isRegistrationName } from "../../src/analysis/platform/index.js";
import {
  closest,
  functionTaking,
  guardsOf,
  isFunction,
  isLoop,
  passedTo,
  positionIn,
  type File,
  type FunctionNode,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  argumentFor,
  constantOf,
  hostOf,
  isEmptyLiteral,
  nameOf,
  originsOf,
  placeOf,
  readsIn,
  writesOf,
  type Place,
} from "../../src/analysis/values/index.js";

/** A store that remembers a computed value when a lookup has missed. */
export interface Fill {
  readonly store: Operation;
  /** As the function that owns the cache writes it, also when a helper does the storing. */
  readonly key: Node;
  readonly value: Node;
}

export function fillsOf(file: File, cache: Place): Fill[] {
  const operations = operationsOn(file, cache);
  if (operations.some(isCounting)) return [];
  const askers = new Set(operations.filter(({ effect }) => effect === "lookup").map(({ node }) => hostOf(node)));
  return operations.flatMap((store) => {
    const { effect, node, site, key, value } = store;
    const host = hostOf(site);
    if (effect !== "store" || !key || !value || !isFunction(host) || isRegistrationName(nameOf(file, host))) return [];
    if (!followsMiss(file, store, askers) || (site === node && isGiven(file, value, host)) || !isComputed(file, value))
      return [];
    const given = site !== node && site.type === "CallExpression" ? argumentFor(file, key, site) : undefined;
    return { store, key: given ?? key, value };
  });
}

/** A table whose entries are counted up or down holds no computed results. */
function isCounting({ effect, value }: Operation): boolean {
  return effect === "store" && !value;
}

function followsMiss(file: File, store: Operation, askers: ReadonlySet<Node>): boolean {
  if (fillsGap(file, store)) return true;
  // The store may be in a callback, as in `load(key).then((value) => cache.set(key, value))`.
  let asker = hostOf(store.node);
  while (!askers.has(asker) && passedTo(asker)) asker = hostOf(asker);
  return askers.has(asker) && guardsOf(positionIn(asker, store.node)).length > 0;
}

/** What the caller hands over is registered, not cached. */
function isGiven(file: File, value: Node, host: FunctionNode): boolean {
  const place = placeOf(file, value);
  return !!place && functionTaking(place.variable) === host && !passedTo(host) && writesOf(file, place).length === 0;
}

/** A flag, a count or an empty group is bookkeeping, and what comes out of another table is bounded by that table. */
function isComputed(file: File, value: Node): boolean {
  const place = placeOf(file, value);
  const origins = originsOf(file, value);
  const isCount = place && writesOf(file, place).some(({ node }) => node.type === "UpdateExpression");
  const isBuiltByLoop = place && operationsOn(file, place).some((one) => isInsertion(one) && closest(one.node, isLoop));
  const isGroup =
    !isBuiltByLoop && origins.some((origin) => origin.type === "ArrayExpression" && isEmptyLiteral(origin));
  const isLookedUp = origins.every((origin) => origin.type === "MemberExpression" && origin.computed);
  return !isCount && !isGroup && !isLookedUp && constantOf(file, value) === undefined;
}

/** A record that starts out the same for every key is that key's state, which eviction would lose. */
export function startsState(file: File, { value }: Fill): boolean {
  const isFixed = (node: Node): boolean =>
    node.type === "ObjectExpression" && node.properties.length > 0 && readsIn(file, node).length === 0;
  return originsOf(file, value).some(isFixed);
}
