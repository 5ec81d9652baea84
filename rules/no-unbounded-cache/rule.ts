import {
  anyElementOf,
  collectionsOf,
  containerTypeOf,
  isOutOfSight,
  isRelease,
  operationsOn,
  routineReleases,
  type Collection,
} from "../../src/analysis/collections/index.js";
import { isEndingName, isMemoizerName, isRegistryName } from "../../src/analysis/platform/index.js";
import {
  enclosingFunction,
  isFunction,
  isModuleLevel,
  labelOf,
  type File,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  callSitesOf,
  functionOf,
  hostOf,
  instanceAbove,
  isAlways,
  isPublic,
  lifetimeOf,
  nameOf,
  returnsOf,
  typeArgument,
  type Place,
} from "../../src/analysis/values/index.js";
import { createRule, reportFindings, type Finding } from "../../src/create-rule.js";
import { hasSizeTest, succeedsForSome } from "./admission.js";
import { fillsOf, startsState, type Fill } from "./fills.js";
import { comesFromCallers, hasFiniteType, isArrayKey, isFromVocabulary, isMadeForCall, isOpenEnded } from "./keys.js";

const messages = {
  neverEvicted:
    "`{{cache}}` gains an entry for each new `{{key}}` and never loses one, so nothing bounds its memory. Limit its size, or let entries expire.",
  neverHit:
    "`{{key}}` is a new object on each call, so `{{cache}}` never finds it and gains an entry every time. Key it by a string, and limit its size.",
};

type MessageId = keyof typeof messages;

export default createRule<MessageId>({
  name: "no-unbounded-cache",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow long-lived caches that are never evicted from",
      preset: "strict",
      longRunMemory: true,
    },
    messages,
    schema: [],
  },
  create: (context) => reportFindings(context, check),
});

function* check(file: File): Iterable<Finding<MessageId>> {
  for (const collection of collectionsOf(file)) {
    const { place, kind } = collection;
    if (kind === "Array" || kind === "Set" || isRegistryName(place.key)) continue;
    const finding = growthOf(file, collection, place) ?? growthOf(file, collection, anyElementOf(place));
    if (finding && !isOutOfSight(file, place) && !isEvictedFrom(file, place) && !isGathered(file, place)) yield finding;
  }
}

/** Each fill costs a look at its whole function, so only the first ones are judged. */
const MAX_FILLS = 16;

/** The first fill that makes `cache` grow without end. `cache` is the collection, or any of those inside it. */
function growthOf(file: File, collection: Collection, cache: Place): Finding<MessageId> | undefined {
  const { place } = collection;
  for (const fill of fillsOf(file, cache).slice(0, MAX_FILLS)) {
    const messageId = faultOf(file, collection, cache, fill);
    if (!messageId || hasSizeTest(file, place, fill)) continue;
    if (isWeak(file, cache) || (cache !== place && isInnerBounded(file, cache))) return undefined;
    return { node: fill.store.site, messageId, data: { cache: place.key, key: labelOf(file, fill.key) } };
  }
  return undefined;
}

function isWeak(file: File, cache: Place): boolean {
  return isAlways(containerTypeOf(file, cache), ({ name }) => name === "WeakMap");
}

function faultOf(file: File, { place, kind }: Collection, cache: Place, fill: Fill): MessageId | undefined {
  const { key, store } = fill;
  const goesByIdentity = store.node.type === "CallExpression";
  if (goesByIdentity && isMadeForCall(file, key)) return "neverHit";
  if (kind === "WeakMap" || !comesFromCallers(file, key)) return undefined;
  const isEndless = isOpenEnded(file, key) || (goesByIdentity && isArrayKey(file, key));
  const mayGrow =
    isEndless || (livesWithModule(file, place) && !isFromVocabulary(file, key) && !startsState(file, fill));
  const keyType = typeArgument(containerTypeOf(file, cache), 0);
  return mayGrow && !hasFiniteType(file, keyType, key) && !succeedsForSome(file, fill) ? "neverEvicted" : undefined;
}

/** A module's variable, a static, or the variable of a memoizing closure. */
function livesWithModule(file: File, place: Place): boolean {
  const lifetime = lifetimeOf(file, place);
  const declaration = place.root.variable?.defs[0]?.name;
  const factory = lifetime === "closure" && declaration && enclosingFunction(declaration);
  if (!factory) return lifetime === "module";
  const isMemoizer =
    isMemoizerName(nameOf(file, factory)) &&
    isPublic(file, factory) &&
    returnsOf(file, factory).some((result) => functionOf(file, result));
  return isMemoizer || callSitesOf(file, factory).some(isModuleLevel);
}

/** In ordinary use, or by a reset that other files can call. An owner's end comes too late to count. */
function isEvictedFrom(file: File, cache: Place): boolean {
  const isOffered = (host: Node): boolean =>
    isFunction(host) && isPublic(file, host) && !(instanceAbove(cache) && isEndingName(nameOf(file, host)));
  return (
    routineReleases(file, cache).length > 0 ||
    operationsOn(file, cache).some((one) => isRelease(file, one) && isOffered(hostOf(one.site)))
  );
}

function isInnerBounded(file: File, inner: Place): boolean {
  return operationsOn(file, inner).some(
    (one) => isRelease(file, one) || one.effect === "escape" || one.effect === "count",
  );
}

/** A table that is gone through as a whole is a result, which eviction would spoil. */
function isGathered(file: File, table: Place): boolean {
  return !isMemoizerName(table.key) && operationsOn(file, table).some(({ effect }) => effect === "walk");
}
