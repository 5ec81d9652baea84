import {
  collectionsOf,
  innerOperations,
  isOutOfSight,
  isRelease,
  operationsOn,
  routineReleases,
  type Operation,
} from "../../src/analysis/collections/index.js";
import { nameWith } from "../../src/analysis/platform/index.js";
import {
  comparisonOf,
  comparisonsWithin,
  enclosingFunction,
  guardsOf,
  isModuleLevel,
  labelOf,
  textOf,
  type File,
  type FunctionNode,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  callSitesOf,
  functionOf,
  hostOf,
  ingredientsOf,
  isPublic,
  lifetimeOf,
  nameOf,
  returnsOf,
  typeArgument,
  typeAtPlace,
  UNKNOWN,
  type Place,
} from "../../src/analysis/values/index.js";
import { createRule, reportFindings, type Finding } from "../../src/create-rule.js";
import { fillOnMiss, keyAtSite } from "./fills.js";

const messages = {
  neverEvicted:
    "`{{cache}}` gains an entry for each new `{{key}}` and never loses one, so nothing bounds its memory. Limit its size, or let entries expire.",
};

const isRegistryName = nameWith("registry|registered|deprecat\\w*");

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
