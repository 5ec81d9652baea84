import { ARRAYS } from "../../src/analysis/platform/index.js";
import { lastName, within, type File, type Node, type NodeOf } from "../../src/analysis/syntax/index.js";
import {
  annotatedType,
  annotationOn,
  ANY,
  isAlways,
  isSameAnnotation,
  named,
  parameterTypeAt,
  Relation,
  type Signature,
  type Types,
} from "../../src/analysis/values/index.js";
import { thisAnnotationOf, typeParametersOf, type Overload } from "./overloads.js";

/** An earlier overload that hides `later`, if every number of arguments that it takes goes to an earlier one. */
export function hiderOf(file: File, before: readonly Overload[], later: Overload): Overload | undefined {
  let hider: Overload | undefined;
  for (let count = later.least; count <= later.signature.parameters.length; count++) {
    const parameters = later.signature.parameters.slice(0, count);
    hider = before.find((earlier) => hides(file, earlier, later, parameters));
    if (!hider) return undefined;
    const last = parameters.at(-1);
    if (!last?.optional) continue;
    // An optional parameter also takes an explicit `undefined`, which may go to another overload.
    const withUndefined = parameters.with(-1, { ...last, type: () => named("undefined") });
    if (!before.some((earlier) => hides(file, earlier, later, withUndefined))) return undefined;
  }
  return hider;
}

/** Whether the compiler picks `earlier` for every call of `later` that fills just these parameters. */
function hides(file: File, earlier: Overload, later: Overload, parameters: Signature["parameters"]): boolean {
  const count = parameters.length;
  const hasRest = parameters.at(-1)?.rest ?? false;
  if (earlier.least > count || earlier.most < (hasRest ? Infinity : count) || hasFixedRest(earlier)) return false;
  // The compiler tries overloads with a literal parameter first.
  if (hasLiteralParameter(later) && !hasLiteralParameter(earlier)) return false;
  if (later.signature.isGuard && !earlier.signature.isGuard) return false;
  const [self, laterSelf] = [thisAnnotationOf(earlier), thisAnnotationOf(later)];
  if (self && !(laterSelf && isSameAnnotation(file, self, laterSelf))) return false;
  const equivalents = typeParameterEquivalents(file, earlier, later);
  if (!equivalents) return false;
  const relation = new Relation(file, true, equivalents);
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
      annotation?.type === "TSTypeAnnotation" && /^TS(?:LiteralType|NullKeyword)$/.test(annotation.typeAnnotation.type)
    );
  });
}

/** What the earlier overload's type parameters stand for; nothing if explicit type arguments can reach the later one. */
function typeParameterEquivalents(file: File, earlier: Overload, later: Overload): Map<unknown, Types> | undefined {
  const [own, others] = [typeParametersOf(earlier), typeParametersOf(later)];
  if (others.length === 0) {
    // A parameter that is used once takes whatever its bound takes; one used twice, or in a rest, ties arguments together.
    const isUsedOnce = (parameter: NodeOf<"TSTypeParameter">): boolean =>
      earlier.callable.params
        .flatMap((one): Node | Node[] => (one.type === "RestElement" ? [one, one] : one))
        .flatMap((one) => within(file, one, "TSTypeReference"))
        .filter(({ typeName }) => lastName(typeName) === parameter.name.name).length <= 1;
    return own.every(isUsedOnce)
      ? new Map(
          own.map((parameter) => [parameter, parameter.constraint ? annotatedType(file, parameter.constraint) : ANY]),
        )
      : undefined;
  }
  const isAlike = (parameter: NodeOf<"TSTypeParameter">, index: number): boolean => {
    const other = others[index];
    if (!other || (other.default && !parameter.default)) return false;
    return (
      !parameter.constraint || (!!other.constraint && isSameAnnotation(file, parameter.constraint, other.constraint))
    );
  };
  if (own.length !== others.length || !own.every(isAlike)) return undefined;
  return new Map(
    own.map((parameter, index) => [parameter, [{ category: "parameter", name: "", identity: others[index] }]]),
  );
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
  const results = [earlier, later].map(({ callable }) => callable.returnType ?? callable) as [Node, Node];
  return (
    group.length > 2 &&
    !hasLiteralParameter(later) &&
    earlier !== group.at(-2) &&
    isSameAnnotation(file, ...results) &&
    hiderOf(file, [later], earlier) !== undefined
  );
}

/** A rest parameter of a tuple type may demand arguments. */
function hasFixedRest({ signature: { parameters } }: Overload): boolean {
  const last = parameters.at(-1);
  return last !== undefined && last.rest && !isAlways(last.type(), ({ name }) => ARRAYS.has(name) || name === "any");
}
