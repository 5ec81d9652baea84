import { lastName, within, type File, type Node, type NodeOf } from "../../src/analysis/syntax/index.js";
import {
  annotatedType,
  ANY,
  completed,
  isSameAnnotation,
  type Purpose,
  type Types,
} from "../../src/analysis/values/index.js";
import { typeParametersOf, type Overload } from "./overloads.js";

type TypeParameter = NodeOf<"TSTypeParameter">;
type Equivalents = Map<unknown, Types> | undefined;

/** Which of the later overload's calls are meant. */
export type Calls = Exclude<Purpose, "values">;

/** What the earlier overload's type parameters stand for in such calls; nothing if there is no telling. */
export function equivalentsOf(file: File, earlier: Overload, later: Overload, calls: Calls): Equivalents {
  return calls === "everyCall" ? inEveryCall(file, earlier, later) : inPlainCalls(file, earlier, later);
}

/** Gives nothing where explicit type arguments can reach the later overload. */
function inEveryCall(file: File, earlier: Overload, later: Overload): Equivalents {
  const [own, others] = [typeParametersOf(earlier), typeParametersOf(later)];
  if (others.length === 0) {
    // A parameter that is used once takes whatever its bound takes; one used twice, or in a rest, ties arguments together.
    if (own.some((parameter) => usesOf(file, earlier, parameter) > 1)) return undefined;
    return new Map(own.map((one) => [one, one.constraint ? annotatedType(file, one.constraint) : ANY]));
  }
  const isAlike = (one: TypeParameter, other: TypeParameter | undefined): boolean =>
    other !== undefined && !(other.default && !one.default) && hasSameBound(file, one, other);
  if (own.length !== others.length || !own.every((one, index) => isAlike(one, others[index]))) return undefined;
  return new Map(own.map((one, index) => [one, standingFor(others[index])]));
}

/** For a later overload that was plainly meant to be chosen by its callback, with its type arguments inferred. */
function inPlainCalls(file: File, earlier: Overload, later: Overload): Equivalents {
  const [own, others] = [typeParametersOf(earlier), typeParametersOf(later)];
  if (!others.every((one) => usesOf(file, later, one) > 0) || !hasTellingCallback(file, earlier, later))
    return undefined;
  const equivalents = new Map<unknown, Types>();
  const sharesNames = own.some((one) => namesakeOf(one, others));
  for (const [index, one] of own.entries()) {
    const namesake = sharesNames ? namesakeOf(one, others) : others[index];
    const isMatched = namesake ? hasSameBound(file, one, namesake) : !one.constraint && usesOf(file, earlier, one) <= 1;
    if (!isMatched) return undefined;
    equivalents.set(one, namesake ? standingFor(namesake) : ANY);
  }
  return equivalents;
}

function namesakeOf(one: TypeParameter, others: readonly TypeParameter[]): TypeParameter | undefined {
  return others.find(({ name }) => name.name === one.name.name);
}

/** A type guard where the earlier takes any predicate, or a callback of fewer parameters. */
function hasTellingCallback(file: File, earlier: Overload, later: Overload): boolean {
  return later.signature.parameters.some(({ type }, index) => {
    const own = completed(file, type())[0]?.signature?.();
    const other = own && completed(file, earlier.signature.parameters[index]?.type() ?? [])[0]?.signature?.();
    return own && other && ((own.isGuard && !other.isGuard) || own.parameters.length < other.parameters.length);
  });
}

/** How often the parameters mention a type parameter; a rest parameter counts twice. */
function usesOf(file: File, { callable }: Overload, { name }: TypeParameter): number {
  return callable.params
    .flatMap((one): Node | Node[] => (one.type === "RestElement" ? [one, one] : one))
    .flatMap((one) => within(file, one, "TSTypeReference"))
    .filter(({ typeName }) => lastName(typeName) === name.name).length;
}

function hasSameBound(file: File, one: TypeParameter, other: TypeParameter): boolean {
  return !one.constraint || (!!other.constraint && isSameAnnotation(file, one.constraint, other.constraint));
}

function standingFor(parameter: TypeParameter | undefined): Types {
  return [{ category: "parameter", name: "", identity: parameter }];
}
