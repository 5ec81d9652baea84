import {
  collectionsOf,
  isEmptyCollection,
  isInsertion,
  isRelease,
  nameIn,
  operationsOn,
  type Collection,
  type Operation,
} from "../../src/analysis/collections/index.js";
import { WEAK_METHODS } from "../../src/analysis/platform/index.js";
import { isNullish, type File } from "../../src/analysis/syntax/index.js";
import { branchesOf, isAccessedElsewhere, isPrivate, placeOf, storedValues } from "../../src/analysis/values/index.js";
import { createRule, reportFindings, type Finding } from "../../src/create-rule.js";
import { hasObjectKeys } from "./keys.js";
import { weakened } from "./suggestion.js";

const messages = {
  keepsKeysAlive: "`{{collection}}` is only looked up by its object keys, yet keeps them alive. Use a `Weak{{kind}}`.",
  useWeak: "Make it a `Weak{{kind}}`.",
};

export default createRule<keyof typeof messages>({
  name: "prefer-weak-collection",
  meta: {
    type: "suggestion",
    docs: {
      description: "Prefer `WeakMap` and `WeakSet` for data about objects that live elsewhere",
      preset: "strict",
      longRunMemory: true,
    },
    messages,
    hasSuggestions: true,
    schema: [],
  },
  create: (context) => reportFindings(context, check),
});

function* check(file: File): Iterable<Finding<keyof typeof messages>> {
  for (const collection of collectionsOf(file)) {
    const { place, kind, declaration } = collection;
    if (
      (kind !== "Map" && kind !== "Set") ||
      !isPrivate(file, place) ||
      !isOnlyLookedUp(file, collection) ||
      !hasObjectKeys(file, place)
    )
      continue;
    yield {
      node: nameIn(declaration),
      messageId: "keepsKeysAlive",
      data: { collection: place.key, kind },
      suggest: weakened(file, collection),
    };
  }
}

function isOnlyLookedUp(file: File, { place, kind }: Collection): boolean {
  const operations = operationsOn(file, place);
  const wouldWorkWeak = (one: Operation): boolean => {
    if (one.effect !== "replace") return one.node.type === "CallExpression" && WEAK_METHODS.has(one.name);
    return (
      !isRelease(file, one) &&
      branchesOf(one.value ?? one.node).every(
        (value) => isNullish(value) || placeOf(file, value) === place || isEmptyCollection(file, value),
      )
    );
  };
  // A set that is never asked is there to keep its members alive.
  const isNeeded = kind !== "Set" || operations.some(({ name }) => name === "has");
  return (
    isNeeded &&
    operations.some(isInsertion) &&
    operations.every(wouldWorkWeak) &&
    storedValues(file, place).every((value) => value.type !== "NewExpression" || isEmptyCollection(file, value)) &&
    !isAccessedElsewhere(file, place)
  );
}
