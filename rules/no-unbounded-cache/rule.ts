import {
  argumentFor,
  CALL_DEPTH,
  callSitesOf,
  functionOf,
  hostOf,
  mentionsOf,
  nameOf,
  returnsOf,
  runsInPlace,
} from "../../src/analysis/calls.js";
import { collectionsOf, isOutOfSight, laterInsertions, routineReleases } from "../../src/analysis/collections.js";
import { comparisonOf, comparisonsWithin, guardsOf } from "../../src/analysis/conditions.js";
import { labelOf, textOf, type File } from "../../src/analysis/file.js";
import { isFiniteType, isFiniteValue } from "../../src/analysis/finite.js";
import { isPublic, lifetimeOf } from "../../src/analysis/lifetime.js";
import { writesOf } from "../../src/analysis/occurrences.js";
import { isLazyInitialisation, operationsOn, type Operation } from "../../src/analysis/operations.js";
import { placeOf, type Place } from "../../src/analysis/places.js";
import {
  bodyAround,
  callOf,
  contains,
  enclosingFunction,
  isFunction,
  lastName,
  passedTo,
  type FunctionNode,
  type Node,
} from "../../src/analysis/syntax.js";
import { typeAtPlace } from "../../src/analysis/types/inferred.js";
import { completed } from "../../src/analysis/types/type-of.js";
import { typeArgument } from "../../src/analysis/types/type.js";
import { ingredientsOf, readsIn } from "../../src/analysis/values.js";
import { functionTaking, isModuleLevel, variableOf } from "../../src/analysis/variables.js";
import { nameStartingWith } from "../../src/analysis/words.js";
import { createRule } from "../../src/create-rule.js";

const messages = {
  neverEvicted:
    "`{{cache}}` gains an entry for each new `{{key}}` and never loses one, so it grows for as long as the program runs. Limit its size, or let entries expire.",
};

const isRegistrationName = nameStartingWith("register|define|declare|add|install|provide|set|on|use|subscribe");

export default createRule<keyof typeof messages>({
  name: "no-unbounded-cache",
  docs: {
    description: "Disallow caches that live as long as the module and are never evicted from",
    preset: "strict",
    longRunMemory: true,
  },
  messages,
  *check(file) {
    for (const { place, kind } of collectionsOf(file)) {
      if (kind === "Array" || kind === "Set" || !livesWithModule(file, place)) continue;
      const fill = laterInsertions(file, place).find((one) => isFillOnMiss(file, place, one));
      if (
        !fill ||
        isOutOfSight(file, place) ||
        routineReleases(file, place).length > 0 ||
        hasSizeTest(file, place, fill)
      )
        continue;
      yield {
        node: fill.site,
        messageId: "neverEvicted",
        data: { cache: place.key, key: labelOf(file, keyAtSite(file, fill)) },
      };
    }
  },
});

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

function isFillOnMiss(file: File, cache: Place, fill: Operation): boolean {
  const { node, site, value } = fill;
  const host = hostOf(site);
  if (!fill.key || !value || !isFunction(host) || isRegistrationName(nameOf(file, host))) return false;
  const isLookedUp = (region: Node): boolean =>
    operationsOn(file, cache).some(
      (one) =>
        one.effect === "lookup" &&
        contains(region, one.node) &&
        one.node.range[0] <= node.range[0] + (region === bodyAround(node) ? 0 : Infinity),
    );
  let outermost: Node = bodyAround(node);
  while (isFunction(outermost) && !isLookedUp(outermost) && passedTo(outermost)) outermost = bodyAround(outermost);
  const isConditional =
    (node.type === "AssignmentExpression" && node.operator !== "=") ||
    (isFunction(outermost) &&
      isLookedUp(outermost) &&
      (guardsOf(node).length > 0 || outermost !== bodyAround(node) || isLazyInitialisation(file, node)));
  // A value that the caller hands over is registered, not computed.
  const isRegistered =
    site === node &&
    functionTaking(placeOf(file, value)?.variable) === host &&
    !passedTo(host) &&
    writesOf(file, placeOf(file, value) as Place).length === 0;
  const key = keyAtSite(file, fill);
  return isConditional && !isRegistered && comesFromCallers(file, key, 0) && !hasFiniteKeys(file, cache, key);
}

function comesFromCallers(file: File, key: Node, depth: number): boolean {
  const reads = ingredientsOf(file, key, hostOf(key)).flatMap((part) => readsIn(file, part));
  return reads.some((read) => {
    const taker = functionTaking(variableOf(file, read));
    if (!taker) return lastName(read) === "arguments";
    if (runsInPlace(taker)) return false;
    const isOnlyCalled =
      !isPublic(file, taker) &&
      mentionsOf(file, taker).every((mention) => callOf(mention) ?? (mention === taker && nameOf(file, taker)));
    if (!isOnlyCalled || depth >= CALL_DEPTH) return true;
    return callSitesOf(file, taker)
      .slice(0, 8)
      .some((call) => !isFiniteValue(file, argumentFor(file, read, call) ?? call));
  });
}

function hasFiniteKeys(file: File, cache: Place, key: Node): boolean {
  return isFiniteValue(file, key) || isFiniteType(completed(file, typeArgument(typeAtPlace(file, cache), 0)));
}

/** A cache that stops filling once it is large enough, or takes only small keys. */
function hasSizeTest(file: File, cache: Place, { node }: Operation): boolean {
  const isCounted = operationsOn(file, cache).some((one) => one.effect === "count" && comparisonOf(one.node));
  return (
    isCounted ||
    guardsOf(node).some(({ test }) =>
      comparisonsWithin(file, test).some(
        ({ operator }) => /[<>]/.test(operator) && !/now|time|expir/i.test(textOf(file, test)),
      ),
    )
  );
}
