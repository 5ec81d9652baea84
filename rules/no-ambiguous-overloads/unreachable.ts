import { ARRAYS } from "../../src/analysis/platform/index.js";
import { isOfKind, type File } from "../../src/analysis/syntax/index.js";
import {
  annotationOn,
  isAlways,
  isSameAnnotation,
  named,
  parameterTypeAt,
  Relation,
  type Signature,
} from "../../src/analysis/values/index.js";
import { thisAnnotationOf, type Overload } from "./overloads.js";
import { equivalentsOf, type Calls } from "./type-parameters.js";

/** An earlier overload that hides `later`, if every number of arguments that it takes goes to an earlier one. */
export function hiderOf(file: File, before: readonly Overload[], later: Overload, calls: Calls): Overload | undefined {
  let hider: Overload | undefined;
  for (let count = later.least; count <= later.signature.parameters.length; count++) {
    const parameters = later.signature.parameters.slice(0, count);
    hider = before.find((earlier) => hides(file, earlier, later, parameters, calls));
    if (!hider) return undefined;
    const last = parameters.at(-1);
    if (!last?.optional) continue;
    // An optional parameter also takes an explicit `undefined`, which may go to another overload.
    const withUndefined = parameters.with(-1, { ...last, type: () => named("undefined") });
    if (!before.some((earlier) => hides(file, earlier, later, withUndefined, calls))) return undefined;
  }
  return hider;
}

/** Whether the compiler picks `earlier` for every call of `later` that fills just these parameters. */
function hides(
  file: File,
  earlier: Overload,
  later: Overload,
  parameters: Signature["parameters"],
  calls: Calls,
): boolean {
  const count = parameters.length;
  const hasRest = parameters.at(-1)?.rest ?? false;
  if (earlier.least > count || earlier.most < (hasRest ? Infinity : count) || hasFixedRest(earlier)) return false;
  // The compiler tries overloads with a literal parameter first.
  if (hasLiteralParameter(later) && !hasLiteralParameter(earlier)) return false;
  if (later.signature.isGuard && !earlier.signature.isGuard) return false;
  const [self, laterSelf] = [thisAnnotationOf(earlier), thisAnnotationOf(later)];
  if (self && !(laterSelf && isSameAnnotation(file, self, laterSelf))) return false;
  const equivalents = equivalentsOf(file, earlier, later, calls);
  if (!equivalents) return false;
  const relation = new Relation(file, calls, equivalents);
  return parameters.every(({ rest, type }, index) => {
    const taker = earlier.signature.parameters[Math.min(index, earlier.signature.parameters.length - 1)];
    if (rest) return taker?.rest && relation.accepts(taker.type(), type());
    const given = taker?.optional ? type().filter(({ name }) => name !== "undefined") : type();
    return relation.accepts(parameterTypeAt(earlier.signature, index) ?? [], given);
  });
}

function hasLiteralParameter({ callable }: Overload): boolean {
  return callable.params.some((parameter) => {
    const annotation = annotationOn(parameter);
    return (
      annotation?.type === "TSTypeAnnotation" && isOfKind(annotation.typeAnnotation, "TSLiteralType", "TSNullKeyword")
    );
  });
}

/** A last overload that is there for `ReturnType`, `Parameters` or error messages, which all look at the last. */
export function isKeptForInference(
  file: File,
  group: readonly Overload[],
  later: Overload,
  earlier: Overload,
): boolean {
  if (later !== group.at(-1)) return false;
  const types = [later.signature.result(), ...later.signature.parameters.map(({ type }) => type())];
  if (types.some((type) => type.length === 0)) return true;
  // A function that returns `void` cannot be passed where `undefined` is wanted; its twin can.
  if (
    earlier.signature.result()[0]?.name === "void" &&
    later.signature.result()[0]?.name === "undefined" &&
    later.most === 0
  )
    return true;
  return (
    group.length > 2 &&
    !hasLiteralParameter(later) &&
    earlier !== group.at(-2) &&
    haveSameResult(file, earlier, later) &&
    hiderOf(file, [later], earlier, "everyCall") !== undefined
  );
}

function haveSameResult(file: File, { callable: first }: Overload, { callable: second }: Overload): boolean {
  return isSameAnnotation(file, first.returnType ?? first, second.returnType ?? second);
}

/** A rest parameter of a tuple type may demand arguments. */
function hasFixedRest({ signature: { parameters } }: Overload): boolean {
  const last = parameters.at(-1);
  return last !== undefined && last.rest && !isAlways(last.type(), ({ name }) => ARRAYS.has(name) || name === "any");
}
