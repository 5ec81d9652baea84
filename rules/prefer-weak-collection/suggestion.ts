import { annotationIn, operationsOn, type Collection, type Operation } from "../../src/analysis/collections/index.js";
import { CHAINING_METHODS } from "../../src/analysis/platform/index.js";
import {
  accessOn,
  choiceAround,
  consumerOf,
  functionTaking,
  isDiscarded,
  isOfKind,
  isReassigned,
  isTested,
  textOf,
  unwrap,
  variableNamed,
  within,
  wrapped,
  type File,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  annotatedType,
  branchesOf,
  completed,
  declaredTypeOf,
  isAbsent,
  makesObject,
  occurrencesOf,
  originsOf,
  placeOf,
  soleValue,
  storedValues,
  type Place,
} from "../../src/analysis/values/index.js";
import type { Suggestion } from "../../src/edits.js";
import { insertedKeys, isSurelyThere } from "./keys.js";

/** The weak collection in the strong one's place, where nothing can throw or stop compiling for it. */
export function weakened(file: File, { place, kind, declaration }: Collection): Suggestion<"useWeak">[] {
  if (isSeenUnderAnotherType(file, place) || !insertedKeys(file, place).every((key) => isNeverMissing(file, key)))
    return [];
  const annotation = annotationIn(declaration);
  const stated = annotation ? within(file, annotation, "TSTypeReference").slice(0, 1) : [];
  const made = storedValues(file, place)
    .flatMap(branchesOf)
    .filter((value) => value.type === "NewExpression");
  const weak = `Weak${kind}`;
  const names = [...stated.map(({ typeName }) => typeName), ...made.map(({ callee }) => callee)].filter(
    (name) => textOf(file, name) !== weak,
  );
  if (!names.every((name) => textOf(file, name) === kind && !variableNamed(file, weak, name))) return [];
  if (![...stated, ...made].every((one) => compilesAsWeakKey(file, one.typeArguments?.params[0]))) return [];
  return [{ messageId: "useWeak", data: { kind }, fix: (fixer) => names.map((name) => fixer.replaceText(name, weak)) }];
}

/** A helper's parameter, an annotated alias, a cast, and whoever gets the result of `set` all expect the strong one. */
function isSeenUnderAnotherType(file: File, collection: Place): boolean {
  const isPassedOn = ({ name, node, site }: Operation): boolean =>
    site !== node ||
    (CHAINING_METHODS.has(name) && !accessOn(node) && !isDiscarded(choiceAround(node)) && !isTested(node));
  const isRetyped = (use: Node): boolean => {
    const consumer = consumerOf(choiceAround(use));
    const isAlias = consumer.type === "VariableDeclarator" && consumer.id !== use;
    return (isAlias && annotationIn(consumer) !== undefined) || isAsserted(use);
  };
  return operationsOn(file, collection).some(isPassedOn) || occurrencesOf(file, collection).some(isRetyped);
}

function isAsserted(node: Node): boolean {
  return isOfKind(wrapped(node), "TSAsExpression", "TSTypeAssertion");
}

/** Types are trusted for a parameter, but not for an index, a `!` or a field that may not be set yet. */
function isNeverMissing(file: File, key: Node): boolean {
  if (isSurelyThere(file, key)) return true;
  const variable = placeOf(file, key)?.variable;
  const isTypedParameter = functionTaking(variable) && variable && !isReassigned(variable) && !file.isJavaScript;
  if (!isTypedParameter)
    return originsOf(file, key).every((origin) => makesObject(file, origin)) && soleValue(file, key) !== undefined;
  return declaredTypeOf(file, unwrap(key)).every((type) => !isAbsent(type) && type.category !== "any");
}

function compilesAsWeakKey(file: File, keyType: Node | undefined): boolean {
  return (
    !keyType ||
    completed(file, annotatedType(file, keyType)).every(
      (type) => !isAbsent(type) && type.name !== "unknown" && (type.category !== "parameter" || type.constraint),
    )
  );
}
