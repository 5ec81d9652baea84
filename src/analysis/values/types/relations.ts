import { ARRAYS, isGlobalClass, MEMBERS_OF_PRIMITIVES, TYPES_OF_PRIMITIVES_TOO } from "../../platform/index.js";
import { textOf, type File, type Node } from "../../syntax/index.js";
import { completed } from "./type-of.js";
import { isPrimitive, isUnresolved, typeArgument, UNKNOWN, type Signature, type Type, type Types } from "./type.js";

/** Types are compared this deep, and no further. */
const MAX_DEPTH = 4;
/** One comparison takes at most this many steps, however wide the types are. */
const MAX_STEPS = 2000;

/**
 * What a comparison is for. `values` is plain assignability. The other two answer as the compiler's first pass over
 * overloads does, where extra or missing properties count and `any` fits only `any` and `unknown`: `everyCall` for all
 * arguments, `plainCalls` for callbacks that have just the parameters which their type lists.
 */
export type Purpose = "values" | "everyCall" | "plainCalls";

/** A comparison of types that answers yes only when it is sure. */
export class Relation {
  private steps = 0;
  private readonly isExact: boolean;

  /** @param equivalents Type parameters of one signature, and those of another that they stand for. */
  constructor(
    private readonly file: File,
    private readonly purpose: Purpose,
    private readonly equivalents: ReadonlyMap<unknown, Types> = new Map(),
  ) {
    this.isExact = purpose !== "values";
  }

  /** Whether every value of `offered` is accepted as a `target`. */
  accepts(target: Types, offered: Types, depth = 0): boolean {
    if (depth > MAX_DEPTH || this.steps++ > MAX_STEPS) return false;
    const [wanted, source] = [this.substituted(target), this.substituted(offered)];
    const acceptsAll = (targets: Types, sources: Types): boolean =>
      sources.every((one) => targets.some((other) => this.acceptsOne(other, one, depth)));
    if (acceptsAll(wanted, source)) return true;
    return (
      [...wanted, ...source].some(({ annotation }) => annotation) &&
      acceptsAll(completed(this.file, wanted), completed(this.file, source))
    );
  }

  private substituted(types: Types): Types {
    return types.flatMap((type) => this.equivalents.get(type.identity) ?? type);
  }

  private acceptsOne(target: Type, source: Type, depth: number): boolean {
    if (target.category === "any") return true;
    if (target.annotation && source.annotation)
      return isSameAnnotation(this.file, target.annotation, source.annotation);
    if (source.category === "parameter")
      return (
        source.identity === target.identity ||
        (source.constraint !== undefined && this.accepts([target], source.constraint(), depth + 1))
      );
    if (isUnresolved(source) || isUnresolved(target)) return false;
    if (isPrimitive(source) || isPrimitive(target))
      return source.category === target.category && acceptsPrimitive(target, source);
    if (target.name === "object") return !mayBePrimitive(source);
    if (target.name === "Function" && source.category === "function") return true;
    const isSameKind = source.identity !== undefined && source.identity === target.identity;
    if (isSameKind || (ARRAYS.has(source.name) && target.name === "ReadonlyArray"))
      return this.acceptsArguments(target, source, depth);
    if (target.category === "function") return this.acceptsFunction(target, source, depth);
    // An instance of a class is seldom written as a literal, so its extra members do not tell overloads apart.
    const isSubclass = target.name !== "" && source.bases?.().includes(target.name) && !target.typeArguments?.().length;
    if (isSubclass && (!this.isExact || source.classNode || isGlobalClass(target.name))) return true;
    return source.category === "object" && this.acceptsMembers(target, source, depth);
  }

  private acceptsArguments(target: Type, source: Type, depth: number): boolean {
    const [wanted = [], given = []] = [target.typeArguments?.(), source.typeArguments?.()];
    // An interface has no index signature, and so fits a record of `any` and no other.
    if (target.name === "Record" && isAny(given[1]) && !isAny(wanted[1])) return false;
    const isCovariant = isGlobalClass(target.name);
    const acceptsAt = (one: Types, other: Types = UNKNOWN): boolean =>
      this.accepts(one, other, depth + 1) &&
      (isCovariant || (!this.isExact && isAny(one)) || this.accepts(other, one, depth + 1));
    return wanted.length === given.length && wanted.every((one, index) => acceptsAt(one, given[index]));
  }

  private acceptsFunction(target: Type, source: Type, depth: number): boolean {
    const [wanted, given] = [target.signature?.(), source.signature?.()];
    if (!wanted || !given || wanted.isGuard || (target.name === "new") !== (source.name === "new")) return false;
    if (given.isGuard && !this.isExact) return false;
    if (this.isExact && !takesNoLooserCallbacks(wanted, given)) return false;
    if (this.purpose === "everyCall" && wanted.parameters.length > given.parameters.length) return false;
    // `(...args: any[]) => …` stands for functions of every length.
    if (given.parameters.at(-1)?.rest && !wanted.parameters.at(-1)?.rest) return false;
    const takesItsArguments = given.parameters.every((parameter, index) => {
      const passed = parameterTypeAt(wanted, index);
      if (!passed) return parameter.optional || parameter.rest;
      return (
        (!this.isExact && isAny(passed)) || this.accepts(parameterTypeAt(given, index) ?? UNKNOWN, passed, depth + 1)
      );
    });
    const result = wanted.result();
    return (
      takesItsArguments &&
      ((result.length === 1 && result[0]?.name === "void") || this.accepts(result, given.result(), depth + 1))
    );
  }

  private acceptsMembers(target: Type, source: Type, depth: number): boolean {
    const [wanted, given] = [target.memberNames?.(), source.memberNames?.()];
    if (!wanted || !given || wanted.length === 0 || target.classNode) return false;
    if (this.isExact && given.length !== wanted.length) return false;
    return wanted.every((name) => {
      const [member, offered] = [target.member?.(name), source.member?.(name)];
      if (!member || !offered) return !this.isExact && member?.optional;
      return (member.optional || !offered.optional) && this.accepts(member.type(), offered.type(), depth + 1);
    });
  }
}

/** An `any` or optional parameter lets callbacks through `given` that `wanted` turns away, as does a required one. */
function takesNoLooserCallbacks(wanted: Signature, given: Signature): boolean {
  return given.parameters.every(({ optional, rest }, index) => {
    const other = wanted.parameters[index];
    if (!other || other.rest !== rest || (other.optional && !optional)) return false;
    return !isAny(parameterTypeAt(given, index)) || isAny(parameterTypeAt(wanted, index));
  });
}

function isAny(types: Types | undefined): boolean {
  return types?.length === 1 && types[0]?.name === "any";
}

/** Whether a primitive fits this type of objects too, as a string fits `Iterable<string>` and `{ length: number }`. */
export function mayBePrimitive(type: Type): boolean {
  if (type.isOpaque) return false;
  if (TYPES_OF_PRIMITIVES_TOO.has(type.name) && type.identity !== undefined) {
    const [element] = type.typeArguments?.() ?? [];
    return element?.some((one) => one.name === "string" || isUnresolved(one)) ?? true;
  }
  const names = type.category === "object" && !type.classNode ? type.memberNames?.() : undefined;
  if (!names) return false;
  // A type whose members are all optional takes only what shares one of them.
  const required = names.filter((name) => !type.member?.(name)?.optional);
  const isFitted = (name: string): boolean => MEMBERS_OF_PRIMITIVES.has(name);
  return required.every(isFitted) && (names.length === 0 || names.some(isFitted));
}

function acceptsPrimitive(target: Type, source: Type): boolean {
  if (target.name !== source.name || (target.literal !== undefined && target.literal !== source.literal)) return false;
  return target.refinement === undefined || target.identity === source.identity;
}

/** Whether two annotations read the same, and their names mean the same things. */
export function isSameAnnotation(file: File, first: Node, second: Node): boolean {
  return textOf(file, first).replace(/\s+/g, "") === textOf(file, second).replace(/\s+/g, "");
}

/** The type of the argument at `index`, also where a rest parameter takes it. */
export function parameterTypeAt({ parameters }: Signature, index: number): Types | undefined {
  const last = parameters.at(-1);
  if (!last?.rest || index < parameters.length - 1) return parameters[index]?.type();
  return last
    .type()
    .flatMap((type) => (type.category === "any" ? type : ARRAYS.has(type.name) ? typeArgument([type], 0) : UNKNOWN));
}
