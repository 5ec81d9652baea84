import { SHAPELESS_TYPES } from "../../src/analysis/platform/index.js";
import {
  isEquality,
  labelOf,
  lastName,
  receiverOf,
  type File,
  type Node,
  type NodeOf,
} from "../../src/analysis/syntax/index.js";
import {
  declaredTypeOf,
  isAlways,
  isObject,
  isPrimitive,
  isSamePlace,
  resolved,
  soleValue,
  typeOf,
} from "../../src/analysis/values/index.js";
import { createRule, reportFindings, type Finding } from "../../src/create-rule.js";
import { nameList, optionsSchema } from "../../src/options.js";
import { idleSetsOf } from "./duplicates.js";
import { isNewAt } from "./freshness.js";
import { meansIdentity, styleOf } from "./intent.js";
import { isSentinel } from "./sentinels.js";
import { isArraySearch, searchesByIdentity, sitesOf, type Site } from "./sites.js";
import { byLength, byValue, remedyFor, strictly } from "./suggestions.js";
import {
  isEntity,
  isMadeByValueFactory,
  isSurelyNoValue,
  mayHoldValueObjects,
  sharedValueType,
  valueTypeOf,
} from "./value-types.js";

interface Options {
  valueTypes: string[];
}

const messages = {
  freshObject:
    "`{{made}}` is a new object, and nothing else is identical to it, so this never finds a match. Compare contents, or keep the object that you look for.",
  valueObjects: "This compares two `{{type}}` objects by reference, so equal values count as different. {{remedy}}.",
  looseObjects:
    "`{{operator}}` compares `{{left}}` and `{{right}}` by reference, not by contents. Compare their contents, or write `{{operator}}=` if identity is meant.",
  looseCoercion:
    "`{{operator}}` turns the object `{{object}}` into a primitive first, which is seldom what is meant. Compare one of its properties, or convert it explicitly.",
  setKeepsDuplicates:
    "A `Set` tells {{objects}} apart by reference, so it drops none for being equal to another. Keep them in a `Map` under a key made from their contents.",
  compareByValue: "Write `{{text}}`.",
  useStrict: "Write `{{text}}`, since identity is meant.",
};

type EqualityFinding = Finding<keyof typeof messages>;

export default createRule<keyof typeof messages, Options>({
  name: "no-reference-equality",
  meta: {
    type: "problem",
    docs: { description: "Disallow comparing references where values are meant", preset: "recommended" },
    messages,
    hasSuggestions: true,
    schema: [optionsSchema({ valueTypes: nameList("Further types whose objects are to be compared by value.") })],
    defaultOptions: [{ valueTypes: [] }],
  },
  create: (context, options) => reportFindings(context, (file) => check(file, options)),
});

function* check(file: File, options: Options): Iterable<EqualityFinding> {
  const valueTypes = new Set(options.valueTypes);
  const mayHaveValues = valueTypes.size > 0 || mayHoldValueObjects(file);
  for (const site of sitesOf(file)) {
    const finding =
      againstFreshObject(file, site, valueTypes) ??
      (mayHaveValues ? betweenValueObjects(file, site, valueTypes) : undefined) ??
      withLooseOperator(file, site);
    if (finding) yield finding;
  }
  for (const { node, type } of idleSetsOf(file, valueTypes)) {
    const objects = type ? `\`${type.name}\` objects` : "these new objects";
    yield { node, messageId: "setKeepsDuplicates", data: { objects } };
  }
}

function isLoose(node: Node): node is NodeOf<"BinaryExpression"> & { operator: "==" | "!=" } {
  return isEquality(node) && node.operator.length === 2;
}

function isDeclaredPrimitive(file: File, node: Node | undefined): boolean {
  return node !== undefined && isAlways(declaredTypeOf(file, node), isPrimitive);
}

function againstFreshObject(file: File, site: Site, valueTypes: ReadonlySet<string>): EqualityFinding | undefined {
  const { node, left, right } = site;
  const made = [right, left].find(
    (side) => side && (isNewAt(file, side) || isMadeByValueFactory(file, side, valueTypes)),
  );
  const other = made === right ? left : right;
  if (!made || !searchesByIdentity(file, site) || (other && isSamePlace(file, made, other))) return undefined;
  if ((isLoose(node) || mayBeSlicedText(file, made)) && isDeclaredPrimitive(file, other)) return undefined;
  const type = other && valueTypeOf(file, other, valueTypes) && valueTypeOf(file, made, valueTypes);
  const suggest = type ? byValue(file, site, type) : byLength(file, site, made);
  return { node, messageId: "freshObject", data: { made: labelOf(file, made) }, suggest };
}

/** In JavaScript, a variable that holds a list on one path may hold a string on another. */
function mayBeSlicedText(file: File, made: Node): boolean {
  const value = resolved(file, made);
  const sliced = value.type === "CallExpression" && lastName(value.callee) === "slice" && receiverOf(value);
  return file.isJavaScript && !!sliced && !soleValue(file, sliced);
}

function betweenValueObjects(file: File, site: Site, valueTypes: ReadonlySet<string>): EqualityFinding | undefined {
  const { node, left, right } = site;
  if ((!left && !isArraySearch(site)) || isDeclaredPrimitive(file, left) || isDeclaredPrimitive(file, right))
    return undefined;
  if (isSurelyNoValue(file, right) || (left && isSurelyNoValue(file, left))) return undefined;
  if (isSentinel(file, right, left) || (left && isSentinel(file, left, right))) return undefined;
  const type = left ? sharedValueType(file, left, right, valueTypes) : valueTypeOf(file, right, valueTypes);
  if (!type || !searchesByIdentity(file, site) || meansIdentity(file, site, type)) return undefined;
  const name = type.name || (type.bases?.().find(Boolean) ?? "value");
  return {
    node,
    messageId: "valueObjects",
    data: { type: name, remedy: remedyFor(type) },
    suggest: byValue(file, site, type),
  };
}

function withLooseOperator(file: File, site: Site): EqualityFinding | undefined {
  const { node } = site;
  if (!isLoose(node)) return undefined;
  const { left, right, operator } = node;
  const isDeclaredObject = (side: Node): boolean => isAlways(declaredTypeOf(file, side), isObject);
  // The compiler rejects most comparisons of an object with a primitive, so the checker is not asked about those.
  const primitive = [left, right].find((side) => isDeclaredPrimitive(file, side));
  if (primitive) {
    const object = primitive === left ? right : left;
    const isCoerced =
      isDeclaredObject(object) && !isAlways(declaredTypeOf(file, object), ({ name }) => SHAPELESS_TYPES.has(name));
    return isCoerced
      ? { node, messageId: "looseCoercion", data: { operator, object: labelOf(file, object) } }
      : undefined;
  }
  const holdsObject = (side: Node): boolean =>
    isAlways(typeOf(file, side), (type) => isObject(type) && !isEntity(type));
  if (styleOf(file).isLoose || !holdsObject(right) || !holdsObject(left) || meansIdentity(file, site, undefined))
    return undefined;
  const data = { operator, left: labelOf(file, left), right: labelOf(file, right) };
  return { node, messageId: "looseObjects", data, suggest: strictly(file, node) };
}
