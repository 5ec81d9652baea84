import {
  collectionsOf,
  isInsertion,
  isRelease,
  nameIn,
  operationsOn,
  type Collection,
  type Operation,
} from "../../src/analysis/collections/index.js";
import { setOf } from "../../src/analysis/platform/index.js";
import { isNullish, textOf, within, type File, type Node } from "../../src/analysis/syntax/index.js";
import {
  annotationOn,
  branchesOf,
  completed,
  isAccessedElsewhere,
  isAlways,
  isObject,
  isPrivate,
  isUnresolved,
  placeOf,
  present,
  storedValues,
  typeArgument,
  typeAtPlace,
  typeOf,
  type Place,
} from "../../src/analysis/values/index.js";
import { createRule, reportFindings, type Finding } from "../../src/create-rule.js";
import type { Suggestion } from "../../src/edits.js";

const messages = {
  keepsKeysAlive: "`{{collection}}` is only looked up by its object keys, yet keeps them alive. Use a `Weak{{kind}}`.",
  useWeak: "Make it a `Weak{{kind}}`.",
};

const WEAK_METHODS = setOf("get set has add delete");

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
        (value) => isNullish(value) || placeOf(file, value) === place || isEmptyCollection(value),
      )
    );
  };
  // A set that is never asked is there to keep its members alive.
  const isNeeded = kind === "Set" ? operations.some(({ name }) => name === "has") : true;
  return (
    isNeeded &&
    operations.some(isInsertion) &&
    operations.every(wouldWorkWeak) &&
    storedValues(file, place).every((value) => value.type !== "NewExpression" || isEmptyCollection(value)) &&
    !isAccessedElsewhere(file, place)
  );
}

function isEmptyCollection(node: Node): boolean {
  return node.type === "NewExpression" && node.arguments.length === 0;
}

function hasObjectKeys(file: File, place: Place): boolean {
  const declared = present(completed(file, typeArgument(typeAtPlace(file, place), 0)));
  if (!declared.every(isUnresolved)) return declared.every(isObject);
  const keys = operationsOn(file, place)
    .filter(isInsertion)
    .flatMap(({ key, value }) => key ?? value ?? []);
  return keys.every(
    (key) =>
      isAlways(typeOf(file, key), isObject) || (typeOf(file, key).every(isUnresolved) && isUsedAsElement(file, key)),
  );
}

const ELEMENT_MEMBERS = setOf(
  "addEventListener classList style dataset getAttribute setAttribute getBoundingClientRect appendChild parentNode on once",
);

/** Without types, what is done to a key can still show that it is an element or an emitter. */
function isUsedAsElement(file: File, key: Node): boolean {
  const place = placeOf(file, key);
  return place !== undefined && operationsOn(file, place).some(({ name }) => ELEMENT_MEMBERS.has(name));
}

function weakened(file: File, { place, kind, declaration }: Collection): Suggestion<"useWeak">[] {
  // A helper that takes the collection states its type, and would have to change too.
  if (operationsOn(file, place).some(({ site, node }) => site !== node)) return [];
  const annotation = annotationOn(declaration.type === "VariableDeclarator" ? declaration.id : declaration);
  const written = annotation
    ? within(file, annotation, "TSTypeReference")
        .slice(0, 1)
        .map(({ typeName }) => typeName)
    : [];
  const made = storedValues(file, place)
    .flatMap(branchesOf)
    .flatMap((value) => (value.type === "NewExpression" ? value.callee : []));
  const names = [...written, ...made];
  if (!names.every((name) => textOf(file, name) === kind)) return [];
  return [
    {
      messageId: "useWeak",
      data: { kind },
      fix: (fixer) => names.map((name) => fixer.replaceText(name, `Weak${kind}`)),
    },
  ];
}
