import {
  collectionsOf,
  isInsertion,
  operationsOn,
  operationsRunBy,
  operationsWithin,
  routineReleases,
  type Operation,
} from "../../src/analysis/collections/index.js";
import { isGrowthName, isKeeperName, isNumberName } from "../../src/analysis/platform/index.js";
import { isFunction, isNullish, lastName, remembered, type File, type Node } from "../../src/analysis/syntax/index.js";
import {
  callSitesOf,
  constantOf,
  elementType,
  hostOf,
  isAlways,
  isPrimitive,
  isPublic,
  isUnresolved,
  livesWithProgram,
  nameOf,
  placeOf,
  readsIn,
  typeAtPlace,
  typeOf,
  type Place,
} from "../../src/analysis/values/index.js";
import { createRule, reportFindings, type Finding } from "../../src/create-rule.js";
import { cutsAt, type Bound } from "./bounds.js";
import { headsOf } from "./heads.js";
import { sizesOf } from "./sizes.js";

const messages = {
  obsoleteReference:
    "`{{bound}}` moves past an element that stays in `{{array}}`, where it cannot be collected. Overwrite the slot, or cut the array.",
};

export default createRule<keyof typeof messages>({
  name: "no-obsolete-reference",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow leaving a reference in a slot that a container no longer uses",
      preset: "recommended",
      longRunMemory: true,
    },
    messages,
    schema: [],
  },
  create: (context) => reportFindings(context, check),
});

function* check(file: File): Iterable<Finding<keyof typeof messages>> {
  const reported = new Set<Node>();
  for (const { place: array, kind } of collectionsOf(file)) {
    if (kind !== "Array" || isKeeperName(array.key) || isKeeperName(array.root.key)) continue;
    const sizes = sizesOf(file, array);
    const heads = headsOf(file, array).filter((head) => !sizes.some((size) => size.place === head.place));
    for (const bound of [...heads, ...sizes]) {
      for (const node of bound.retreats) {
        const method = hostOf(node);
        if (reported.has(method) || releasesSlot(file, array, method, bound) || !holdsReferences(file, array)) continue;
        reported.add(method);
        yield { node, messageId: "obsoleteReference", data: { bound: bound.place.key, array: array.key } };
      }
    }
  }
}

const holdsReferences = remembered((file, array: Place): boolean => {
  const declared = elementType(typeAtPlace(file, array));
  if (!declared.every(isUnresolved)) return !isAlways(declared, isPrimitive);
  const values = operationsOn(file, array).flatMap(({ effect, name, value }) =>
    value && (effect === "store" || name === "fill") && !isNullish(value) ? value : [],
  );
  return !values.some((value) => isNumberName(lastName(value)) || isAlways(typeOf(file, value), isPrimitive));
}, false);

/** Whether `method`, its helpers or all its callers overwrite a slot or cut the array, or a compaction does later. */
function releasesSlot(file: File, array: Place, method: Node, bound: Bound): boolean {
  const releasesIn = (region: Node): boolean =>
    operationsRunBy(file, array, region).some(
      (one) => cutsAt(file, one, bound) || one.effect === "escape" || isOverwrite(file, one, array),
    );
  const callers = isFunction(method) && !isPublic(file, method) ? callSitesOf(file, method) : [];
  if (releasesIn(method) || (callers.length > 0 && callers.every((call) => releasesIn(hostOf(call))))) return true;
  return boundsCutTo(file, array).has(bound.place);
}

/** A store that puts a constant or placeholder in the slot; moving one element over another releases neither. */
function isOverwrite(file: File, { effect, value }: Operation, array: Place): boolean {
  if (effect !== "store" || !value) return false;
  const place = placeOf(file, value);
  const isPlaceholder = place !== undefined && !place.isElement && place !== array && livesWithProgram(file, place);
  return isNullish(value) || constantOf(file, value) !== undefined || isPlaceholder;
}

/** The bounds that some routine method cuts the array down to. */
const boundsCutTo = remembered((file, array: Place): ReadonlySet<Place | undefined> => {
  const cuts = routineReleases(file, array).filter(
    ({ site }) =>
      !operationsWithin(file, array, hostOf(site)).some(isInsertion) && !isGrowthName(nameOf(file, hostOf(site))),
  );
  return new Set(cuts.flatMap(({ node }) => readsIn(file, node).map((read) => placeOf(file, read))));
}, new Set<Place>());
