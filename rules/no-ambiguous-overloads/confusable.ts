import { ARRAYS, BOXES, setOf } from "../../src/analysis/platform/index.js";
import { lastName, type File } from "../../src/analysis/syntax/index.js";
import {
  completed,
  isAlways,
  isObject,
  isPrimitive,
  isUnresolved,
  present,
  Relation,
  type Type,
  type Types,
} from "../../src/analysis/values/index.js";
import { positionsOf, typeParametersOf, type Overload } from "./overloads.js";

export type Confusion = "swapped" | "sameAtRunTime" | "indexOrElement" | "staticTypeDecides";

/** How two overloads that can both be reached may be mistaken for each other. */
export function confusionBetween(file: File, earlier: Overload, later: Overload): Confusion | undefined {
  const positions = positionsOf(file, earlier, later);
  if (!positions) return undefined;
  const relation = new Relation(file, "values");
  const isSame = (first: Types, second: Types): boolean =>
    relation.accepts(first, second) && relation.accepts(second, first);
  const differing = positions
    .filter(([first, second]) => !isSame(first, second))
    .map(([first, second]): [Types, Types] => [completed(file, first), completed(file, second)]);
  const [only] = differing;
  if (!only) return undefined;
  const areRequired = positions.every(
    ([first, second], index) => index < Math.min(earlier.least, later.least) || isSame(first, second),
  );
  if (areRequired && isSwap(differing, isSame) && !haveSameNames(earlier, later)) return "swapped";
  if (differing.length === 1 && isIndexOrElement(only, earlier, later)) return "indexOrElement";
  const results = [completed(file, earlier.signature.result()), completed(file, later.signature.result())] as const;
  if (differing.every(([first, second]) => isOneAtRunTime(first, second))) {
    return isRefinedResult(relation, differing, results) ? undefined : "sameAtRunTime";
  }
  return differing.every(([first, second]) => overlaps(relation, first, second)) && areDisjoint(...results)
    ? "staticTypeDecides"
    : undefined;
}

function isSwap(differing: readonly [Types, Types][], isSame: (first: Types, second: Types) => boolean): boolean {
  const left = differing.map(([, second]) => second);
  const isOrdinary = (types: Types): boolean =>
    isAlways(types, ({ literal, category }) => literal === undefined && category !== "any" && category !== "parameter");
  return differing.every(([first]) => {
    const index = left.findIndex((second) => isSame(first, second));
    return index >= 0 && isOrdinary(first) && left.splice(index, 1);
  });
}

/** `compare(a: Date, b: string)` and `compare(a: string, b: Date)` keep each argument's role. */
function haveSameNames(earlier: Overload, later: Overload): boolean {
  return earlier.callable.params.every(
    (parameter, index) => lastName(parameter) === lastName(later.callable.params[index] ?? parameter),
  );
}

function isIndexOrElement(pair: readonly [Types, Types], ...overloads: Overload[]): boolean {
  const types = pair.flat();
  const element = types.find(({ category }) => category === "parameter");
  const isNumber = types.some(
    ({ name, literal, refinement }) => name === "number" && literal === undefined && !refinement,
  );
  // A method's own type parameter takes what the specific overload leaves, which is the usual order of things.
  const isOwn = overloads.some(
    (one) =>
      one.signature.parameters.length === 1 &&
      typeParametersOf(one).some((parameter) => parameter === element?.identity),
  );
  const mayBeNumber =
    element?.constraint?.().some(({ name, category }) => name === "number" || category === "any") ?? true;
  return types.length === 2 && isNumber && element !== undefined && mayBeNumber && !isOwn;
}

function runTimeKind(types: Types): string | undefined {
  const [type, another] = present(types);
  if (
    !type ||
    another ||
    types[0]?.category === "parameter" ||
    type.literal !== undefined ||
    type.refinement === "pattern"
  )
    return undefined;
  return isPrimitive(type) ? type.name : BOXES.has(type.name) ? type.name.toLowerCase() : undefined;
}

function isOneAtRunTime(first: Types, second: Types): boolean {
  const isStringEnum = [...first, ...second].some(({ name, refinement }) => name === "string" && refinement === "enum");
  return (
    runTimeKind(first) !== undefined &&
    runTimeKind(first) === runTimeKind(second) &&
    !isStringEnum &&
    first.length === second.length
  );
}

/** Overloads that only carry a brand through to the result need no telling apart at run time. */
function isRefinedResult(
  relation: Relation,
  differing: readonly [Types, Types][],
  [first, second]: readonly [Types, Types],
): boolean {
  if (isOneAtRunTime(first, second) && [...first, ...second].some(({ refinement }) => refinement)) return true;
  return (
    differing.every(([specific, general]) => relation.accepts(general, specific)) &&
    relation.accepts(second, first) &&
    !relation.accepts(first, second)
  );
}

function overlaps(relation: Relation, first: Types, second: Types): boolean {
  // Literals and callbacks are written at the call, where the static type and the value agree.
  const data = (types: Types): Types => present(types).filter((type) => isObject(type) || isPrimitive(type));
  const [ones, others] = [data(first), data(second)];
  const isWider = (wide: Type, narrow: Type): boolean =>
    narrow.literal === undefined &&
    narrow.refinement === undefined &&
    !isAllOptional(wide) &&
    relation.accepts([wide], [narrow]);
  return ones.some((one) => others.some((other) => isWider(one, other) || isWider(other, one)));
}

function areDisjoint(first: Types, second: Types): boolean {
  const isApart = (one: Type, other: Type): boolean => {
    if (isUnresolved(one) || isUnresolved(other) || one.name === "void" || other.name === "void") return false;
    if (isPrimitive(one) && isPrimitive(other))
      return (
        one.name !== other.name ||
        (one.literal !== undefined && other.literal !== undefined && one.literal !== other.literal)
      );
    if (isPrimitive(one) || isPrimitive(other)) return true;
    const kinds = [one, other].map(builtInKindOf);
    return kinds[0] !== kinds[1] && (kinds.includes("Promise") || !kinds.includes(""));
  };
  return first.length > 0 && second.length > 0 && first.every((one) => second.every((other) => isApart(one, other)));
}

const DISTINCT_CLASSES = setOf("Promise Map Set Date");

function builtInKindOf({ name }: Type): string {
  if (ARRAYS.has(name)) return "Array";
  return DISTINCT_CLASSES.has(name) ? name : "";
}

/** Two such types overlap only in the empty object. */
function isAllOptional(type: Type): boolean {
  return type.memberNames?.()?.every((name) => type.member?.(name)?.optional) ?? false;
}
