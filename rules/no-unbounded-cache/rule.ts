import {
  argumentFor,
  callSitesOf,
  functionOf,
  hostOf,
  mentionsOf,
  nameOf,
  returnsOf,
  runsInPlace,
} from "../../src/analysis/calls.js";
import { collectionsOf, innerOperations, isOutOfSight, routineReleases } from "../../src/analysis/collections.js";
import { comparisonOf, comparisonsWithin, guardsOf } from "../../src/analysis/conditions.js";
import { constantOf } from "../../src/analysis/constants.js";
import { labelOf, textOf, type File } from "../../src/analysis/file.js";
import { isFiniteType, isFiniteValue } from "../../src/analysis/finite.js";
import { positionIn } from "../../src/analysis/flow/paths.js";
import { isPublic, lifetimeOf } from "../../src/analysis/lifetime.js";
import { writesOf } from "../../src/analysis/occurrences.js";
import {
  isInsertion,
  isLazyInitialisation,
  isRelease,
  operationsOn,
  type Operation,
} from "../../src/analysis/operations.js";
import { isEmptyLiteral, placeOf, type Place } from "../../src/analysis/places.js";
import {
  callOf,
  closest,
  enclosingFunction,
  isFunction,
  isLoop,
  lastName,
  passedTo,
  type FunctionNode,
  type Node,
} from "../../src/analysis/syntax.js";
import { declaredTypeOf, typeAtPlace } from "../../src/analysis/types/inferred.js";
import { completed } from "../../src/analysis/types/type-of.js";
import { typeArgument, UNKNOWN, type Types } from "../../src/analysis/types/type.js";
import { ingredientsOf, originsOf, readsIn } from "../../src/analysis/values.js";
import { functionTaking, isModuleLevel } from "../../src/analysis/variables.js";
import { nameEndingWith, nameStartingWith, nameWith } from "../../src/analysis/words.js";
import { createRule, reportFindings, type Finding } from "../../src/create-rule.js";

const messages = {
  neverEvicted:
    "`{{cache}}` gains an entry for each new `{{key}}` and never loses one, so nothing bounds its memory. Limit its size, or let entries expire.",
};

const isRegistryName = nameWith("registry|registered|deprecat\\w*");
/** Words for things of which a program has a fixed stock. */
const isVocabularyName = nameEndingWith(
  "type|kind|encoding|charset|dialect|property|field|method|algorithm|mode|level|operation|command|(?:function|component) name",
);
const isRegistrationName = nameStartingWith("register|define|declare|add|install|provide|set|on|use|subscribe");

export default createRule<keyof typeof messages>({
  name: "no-unbounded-cache",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow caches that live as long as the module and are never evicted from",
      preset: "strict",
      longRunMemory: true,
    },
    messages,
    schema: [],
  },
  create: (context) => reportFindings(context, check),
});

function* check(file: File): Iterable<Finding<keyof typeof messages>> {
  for (const { place, kind } of collectionsOf(file)) {
    if ((kind !== "Map" && kind !== "Object") || isRegistryName(place.key) || !livesWithModule(file, place)) continue;
    const inner = innerOperations(file, place);
    const fill =
      fillOnMiss(file, operationsOn(file, place), typeArgument(typeAtPlace(file, place), 0)) ??
      (inner.some((one) => isRelease(file, one) || one.effect === "escape" || one.effect === "count")
        ? undefined
        : fillOnMiss(file, inner, UNKNOWN));
    if (!fill || isOutOfSight(file, place) || routineReleases(file, place).length > 0 || hasSizeTest(file, place, fill))
      continue;
    yield {
      node: fill.site,
      messageId: "neverEvicted",
      data: { cache: place.key, key: labelOf(file, keyAtSite(file, fill)) },
    };
  }
}

/** A module's variable, a static, or the variable of a memoizing closure that is made as the module loads. */
function livesWithModule(file: File, place: Place): boolean {
  const lifetime = lifetimeOf(file, place);
  if (lifetime !== "closure") return lifetime === "module";
  const factory = enclosingFunction(place.root.variable?.defs[0]?.name as Node) as FunctionNode;
  const isMemoizer =
    returnsOf(file, factory).some((result) => functionOf(file, result)) &&
    /memo|cache/i.test(nameOf(file, factory)) &&
    isPublic(file, factory);
  return isMemoizer || callSitesOf(file, factory).some(isModuleLevel);
}

function keyAtSite(file: File, { key, site, node }: Operation): Node {
  return (site !== node && site.type === "CallExpression" && argumentFor(file, key as Node, site)) || (key as Node);
}

/** The store that remembers a computed value when a lookup has missed. */
function fillOnMiss(file: File, operations: readonly Operation[], keyType: Types): Operation | undefined {
  const lookups = new Set(operations.filter(({ effect }) => effect === "lookup").map(({ node }) => hostOf(node)));
  return operations.find((fill) => {
    const { effect, node, site, value } = fill;
    const host = hostOf(site);
    if (effect !== "store" || !fill.key || !value || !isFunction(host) || isRegistrationName(nameOf(file, host)))
      return false;
    const key = keyAtSite(file, fill);
    return (
      followsMiss(file, node, lookups) &&
      !isTally(operations) &&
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

/** A cache that stops filling once it is large enough, or takes only small keys. */
function hasSizeTest(file: File, cache: Place, { node }: Operation): boolean {
  const isCounted = operationsOn(file, cache).some((one) => one.effect === "count" && comparisonOf(one.node));
  return (
    isCounted ||
    guardsOf(node).some(({ test }) =>
      (test.type === "Identifier" ? ingredientsOf(file, test, hostOf(node)) : [test]).some(
        (part) =>
          comparisonsWithin(file, part).some(({ operator }) => /[<>]/.test(operator)) &&
          !/now|time|expir/i.test(textOf(file, part)),
      ),
    )
  );
}
