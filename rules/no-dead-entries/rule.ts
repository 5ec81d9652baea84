import {
  collectionFilledBy,
  collectionsOf,
  isOutOfSight,
  laterInsertions,
  operationsWithin,
  routineReleases,
} from "../../src/analysis/collections/index.js";
import { isConstantName, isTeardownName } from "../../src/analysis/platform/index.js";
import {
  callsNamed,
  consumerOf,
  isFunction,
  isNullish,
  lastName,
  receiverOf,
  remembered,
  unwrap,
  variableOf,
  type File,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  argumentFor,
  calleeOf,
  callSitesOf,
  elementSource,
  hostOf,
  isFiniteValue,
  isInstance,
  nameOf,
  occurrencesOf,
  placeOf,
  runsInPlace,
  type Place,
} from "../../src/analysis/values/index.js";
import { createRule, reportFindings, type Finding } from "../../src/create-rule.js";
import { isRevived, marksOf } from "./marks.js";

const messages = {
  neverTakenOut:
    "This marks an element of `{{collection}}` as dead, but nothing takes it out, so it and all that it refers to stay in memory. Remove it, or put a placeholder in its slot.",
};

export default createRule<keyof typeof messages>({
  name: "no-dead-entries",
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow leaving elements that are marked dead in a long-lived collection",
      preset: "strict",
      longRunMemory: true,
    },
    messages,
    schema: [],
  },
  create: (context) => reportFindings(context, check),
});

function* check(file: File): Iterable<Finding<keyof typeof messages>> {
  if (collectionsOf(file).length === 0) return;
  const reported = new Set<Place>();
  for (const { node, flag } of marksOf(file)) {
    for (const { site, element } of killingsBy(file, node, flag.object)) {
      const place = collectionHolding(file, element);
      if (!place || reported.has(place) || isRevived(file, lastName(flag)) || !onlyGrows(file, place)) continue;
      if (goesWithCollection(file, place, site, element)) continue;
      reported.add(place);
      yield { node: site, messageId: "neverTakenOut", data: { collection: place.key } };
    }
  }
}

/** Where a mark is applied to an object: at the assignment, or at each call of the method or helper that holds it. */
function killingsBy(file: File, mark: Node, object: Node): { site: Node; element: Node }[] {
  const method = hostOf(mark);
  const direct = { site: mark, element: object };
  if (!isFunction(method)) return [direct];
  if (!isInstance(placeOf(file, object)))
    return [
      direct,
      ...callSitesOf(file, method).map((site) => ({ site, element: argumentFor(file, object, site) ?? site })),
    ];
  const calls = callsNamed(file, [nameOf(file, method)]).filter((call) => (calleeOf(file, call) ?? method) === method);
  return [direct, ...calls.map((site) => ({ site, element: receiverOf(site) ?? site }))];
}

/** The collection that `element` is read from, or put into. */
function collectionHolding(file: File, element: Node): Place | undefined {
  const source = elementSource(file, element);
  if (source) return placeOf(file, source);
  const place = placeOf(file, element);
  const holder = (place ? occurrencesOf(file, place) : [])
    .map(consumerOf)
    .map((use) => (use.type === "AssignmentExpression" ? elementSource(file, use.left) : collectionFilledBy(use)))
    .find(Boolean);
  return holder && placeOf(file, holder);
}

const onlyGrows = remembered((file, place: Place): boolean => {
  const insertions = laterInsertions(file, place);
  const isOverwritten = insertions.some(
    ({ effect, value, key }) =>
      effect === "store" &&
      value &&
      key &&
      (isNullish(value) ||
        elementSource(file, value) !== undefined ||
        isConstantName(lastName(value)) ||
        isFiniteValue(file, key)),
  );
  const isKept = collectionsOf(file).some((collection) => collection.place === place);
  return (
    isKept &&
    insertions.length > 0 &&
    !isOverwritten &&
    routineReleases(file, place).length === 0 &&
    !isOutOfSight(file, place)
  );
}, false);

/** A function that empties the collection, or an owner that ends, marks the elements as it lets go of them all. */
function goesWithCollection(file: File, collection: Place, mark: Node, element: Node): boolean {
  const host = hostOf(mark);
  return (
    operationsWithin(file, collection, host).some(({ effect }) => effect === "clear") ||
    (isTeardownName(nameOf(file, host)) && isLoopedOver(file, element))
  );
}

function isLoopedOver(file: File, element: Node): boolean {
  const declaration = variableOf(file, unwrap(element))?.defs[0]?.node;
  return declaration?.type === "VariableDeclarator"
    ? !declaration.init
    : declaration !== undefined && isFunction(declaration) && runsInPlace(declaration);
}
