import {
  collectionsOf,
  innerOperations,
  isInsertion,
  isOutOfSight,
  isRelease,
  laterInsertions,
  operationsOn,
  routineReleases,
  type Operation,
} from "../../src/analysis/collections/index.js";
import {
  bodyAround,
  branchesAround,
  comparisonOf,
  isCommonJsExport,
  isFunction,
  isNullish,
  lastName,
  passedTo,
  within,
  type Call,
  type File,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  declaredTypeOf,
  externalName,
  hostOf,
  ingredientsOf,
  isAlways,
  isFiniteValue,
  isPrivate,
  isPublic,
  mentionsOf,
  originsOf,
  regionsRunBy,
  storedHome,
  writeTo,
  type Place,
} from "../../src/analysis/values/index.js";
import { createRule, reportFindings, type Finding } from "../../src/create-rule.js";

const messages = {
  neverPruned:
    "`{{collection}}` keeps each `WeakRef` after its target is collected, so it only grows. Delete dead entries from a `FinalizationRegistry`, or when `deref()` gives nothing.",
};

export default createRule<keyof typeof messages>({
  name: "no-unpruned-weak-refs",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow collections of weak references that are never pruned",
      preset: "recommended",
      longRunMemory: true,
    },
    messages,
    schema: [],
  },
  create: (context) => reportFindings(context, check),
});

function* check(file: File): Iterable<Finding<keyof typeof messages>> {
  if (!file.source.text.includes("WeakRef")) return;
  for (const { place, kind } of collectionsOf(file)) {
    const inner = innerOperations(file, place);
    const innerInsertion = inner.find(
      (one) => isInsertion(one) && addsWeakRef(file, one) && !isFirstFilling(file, place, one),
    );
    const insertion =
      innerInsertion ??
      (kind === "WeakMap" ? undefined : laterInsertions(file, place).find((one) => addsWeakRef(file, one)));
    if (!insertion || isOutOfSight(file, place) || (innerInsertion && mayPruneInner(file, place, inner))) continue;
    if (routineReleases(file, place).some((one) => mayTakeDeadEntry(file, one))) continue;
    yield { node: insertion.node, messageId: "neverPruned", data: { collection: place.key } };
  }
}

function addsWeakRef(file: File, { key, value, node }: Operation): boolean {
  if (key && isFiniteValue(file, key)) return false;
  const parts = [key, value].flatMap((part) =>
    part ? [...ingredientsOf(file, part, bodyAround(node)), ...originsOf(file, part)] : [],
  );
  const isMade = parts.some((part) =>
    within(file, part, "NewExpression").some(
      (made) => externalName(file, made.callee) === "WeakRef" && bodyAround(made) === bodyAround(part),
    ),
  );
  return isMade || (value !== undefined && isAlways(declaredTypeOf(file, value), ({ name }) => name === "WeakRef"));
}

/** A removal that a caller asks for by a live object or its key never gets to the entries of collected ones. */
function mayTakeDeadEntry(file: File, { effect, name, node, key, value }: Operation): boolean {
  const host = hostOf(node);
  if (isIdleFinalizer(file, host)) return false;
  const derefs = regionsRunBy(file, host)
    .flatMap((region) => within(file, region, "CallExpression"))
    .filter((call) => lastName(call.callee) === "deref");
  const findsLiveTarget = (deref: Call): boolean => {
    const comparison = comparisonOf(deref);
    return (
      comparison !== undefined &&
      !isNullish(comparison.other) &&
      (comparison.operator === "==") !== (effect === "replace")
    );
  };
  if (derefs.length > 0) return !derefs.every(findsLiveTarget);
  if (effect !== "remove" || !key || (name === "splice" && !value) || !isFunction(host) || !isPublic(file, host))
    return true;
  return mentionsOf(file, host).some((mention) => mention !== host && !writeTo(mention) && !isCommonJsExport(mention));
}

/** A registry's callback runs only for objects that were registered. */
function isIdleFinalizer(file: File, callback: Node): boolean {
  const registry = passedTo(callback)?.call;
  const place = registry && lastName(registry.callee) === "FinalizationRegistry" && storedHome(file, registry);
  return !!place && isPrivate(file, place) && operationsOn(file, place).every(({ effect }) => effect === "replace");
}

function mayPruneInner(file: File, outer: Place, inner: readonly Operation[]): boolean {
  const isRefiltered = operationsOn(file, outer).some(
    ({ value }) => value && originsOf(file, value).some((origin) => origin.type === "CallExpression"),
  );
  return (
    isRefiltered ||
    inner.some((one) => one.effect === "escape" || (isRelease(file, one) && mayTakeDeadEntry(file, one)))
  );
}

/** An inner collection that is filled only in the branch that makes it does not grow. */
function isFirstFilling(file: File, outer: Place, { node }: Operation): boolean {
  const branches = branchesAround(node);
  return laterInsertions(file, outer).some((making) => {
    const [made] = branchesAround(making.node);
    return branches.some(({ test, holds }) => test === made?.test && holds === made.holds);
  });
}
