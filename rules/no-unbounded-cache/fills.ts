import {
  isInsertion,
  isLazyInitialisation,
  operationsOn,
  type Operation,
} from "../../src/analysis/collections/index.js";
import { nameEndingWith, nameStartingWith } from "../../src/analysis/platform/index.js";
import {
  callOf,
  closest,
  functionTaking,
  guardsOf,
  isFunction,
  isLoop,
  lastName,
  passedTo,
  positionIn,
  type File,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  argumentFor,
  callSitesOf,
  completed,
  constantOf,
  declaredTypeOf,
  hostOf,
  ingredientsOf,
  isEmptyLiteral,
  isFiniteType,
  isFiniteValue,
  isPublic,
  mentionsOf,
  nameOf,
  originsOf,
  placeOf,
  readsIn,
  runsInPlace,
  UNKNOWN,
  writesOf,
  type Types,
} from "../../src/analysis/values/index.js";

/** Words for things of which a program has a fixed stock. */
const isVocabularyName = nameEndingWith(
  "type|kind|encoding|charset|dialect|property|field|method|algorithm|mode|level|operation|command|(?:function|component) name",
);
const isRegistrationName = nameStartingWith("register|define|declare|add|install|provide|set|on|use|subscribe");

export function keyAtSite(file: File, { key, site, node }: Operation): Node {
  return (site !== node && site.type === "CallExpression" && argumentFor(file, key as Node, site)) || (key as Node);
}

/** The store that remembers a computed value when a lookup has missed. */
export function fillOnMiss(file: File, operations: readonly Operation[], keyType: Types): Operation | undefined {
  if (isTally(operations)) return undefined;
  const lookups = new Set(operations.filter(({ effect }) => effect === "lookup").map(({ node }) => hostOf(node)));
  return operations.find((fill) => {
    const { effect, node, site, value } = fill;
    const host = hostOf(site);
    if (effect !== "store" || !fill.key || !value || !isFunction(host) || isRegistrationName(nameOf(file, host)))
      return false;
    const key = keyAtSite(file, fill);
    return (
      followsMiss(file, node, lookups) &&
      isComputed(file, value, site === node ? host : undefined) &&
      comesFromCallers(file, key) &&
      !hasFiniteKeys(file, keyType, key)
    );
  });
}

/** A table whose entries are counted up or down holds no computed results. */
function isTally(operations: readonly Operation[]): boolean {
  return operations.some(
    ({ effect, node }) =>
      effect === "store" &&
      (node.type === "UpdateExpression" || (node.type === "AssignmentExpression" && /^[+-]=$/.test(node.operator))),
  );
}

function followsMiss(file: File, store: Node, lookingHosts: ReadonlySet<Node>): boolean {
  if ((store.type === "AssignmentExpression" && store.operator !== "=") || isLazyInitialisation(file, store))
    return true;
  // The store may be in a callback, as in `load(key).then((value) => cache.set(key, value))`.
  let asker = hostOf(store);
  while (!lookingHosts.has(asker) && passedTo(asker)) asker = hostOf(asker);
  return lookingHosts.has(asker) && guardsOf(positionIn(asker, store)).length > 0;
}

/** A flag, a count or an empty group is bookkeeping, and what the caller hands over is registered; neither is cached. */
function isComputed(file: File, value: Node, host: Node | undefined): boolean {
  const place = placeOf(file, value);
  const isGiven =
    place && host && functionTaking(place.variable) === host && !passedTo(host) && writesOf(file, place).length === 0;
  const isCount = place && writesOf(file, place).some(({ node }) => node.type === "UpdateExpression");
  const isGroup =
    originsOf(file, value).some((origin) => origin.type === "ArrayExpression" && isEmptyLiteral(origin)) &&
    place !== undefined &&
    !operationsOn(file, place).some((one) => isInsertion(one) && closest(one.node, isLoop));
  // What comes out of another table is bounded by that table.
  const isLookedUp = originsOf(file, value).every((origin) => origin.type === "MemberExpression" && origin.computed);
  return !isGiven && !isCount && !isGroup && !isLookedUp && constantOf(file, value) === undefined;
}

function comesFromCallers(file: File, key: Node): boolean {
  const reads = ingredientsOf(file, key, hostOf(key)).flatMap((part) => readsIn(file, part));
  return reads.some((read) => {
    const taker = functionTaking(placeOf(file, read)?.root.variable);
    if (!taker) return lastName(read) === "arguments";
    if (runsInPlace(taker)) return false;
    const isOnlyCalled =
      !isPublic(file, taker) &&
      mentionsOf(file, taker).every((mention) => callOf(mention) ?? (mention === taker && nameOf(file, taker)));
    if (!isOnlyCalled) return true;
    return callSitesOf(file, taker)
      .slice(0, 8)
      .some((call) => !isFiniteValue(file, argumentFor(file, read, call) ?? call));
  });
}

function hasFiniteKeys(file: File, keyType: Types, key: Node): boolean {
  const stated = [
    keyType,
    ...ingredientsOf(file, key, hostOf(key))
      .flatMap((part) => readsIn(file, part))
      .map((read) => declaredTypeOf(file, read)),
  ].map((types) => completed(file, types));
  // A type from another file may well be an enum.
  return (
    isVocabularyName(lastName(key)) ||
    isFiniteValue(file, key) ||
    isFiniteType(stated[0] ?? UNKNOWN) ||
    stated.some((types) => types.some(({ annotation }) => annotation))
  );
}
