import { ARRAYS, isGlobalClass } from "../../platform/index.js";
import { textOf, type File, type Node } from "../../syntax/index.js";
import { completed } from "./type-of.js";
import { isPrimitive, isUnresolved, typeArgument, UNKNOWN, type Signature, type Type, type Types } from "./type.js";

/** Types are compared this deep, and no further. */
const MAX_DEPTH = 4;
/** One comparison takes at most this many steps, however wide the types are. */
const MAX_STEPS = 2000;

/** A comparison of types that answers yes only when it is sure. */
export class Relation {
  private steps = 0;

  /**
   * @param isExact Whether extra or missing properties count, as they do when the compiler chooses an overload.
   * @param equivalents Type parameters of one signature, and those of another that they stand for.
   */
  constructor(
    private readonly file: File,
    private readonly isExact: boolean,
    private readonly equivalents: ReadonlyMap<unknown, Types> = new Map(),
  ) {}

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
    if (target.name === "object" || (target.name === "Function" && source.category === "function")) return true;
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
    const isCovariant = isGlobalClass(target.name);
    return (
      wanted.length === given.length &&
      wanted.every(
        (one, i) =>
          this.accepts(one, given[i] as Types, depth + 1) &&
          (isCovariant || one[0]?.category === "any" || this.accepts(given[i] as Types, one, depth + 1)),
      )
    );
  }

  private acceptsFunction(target: Type, source: Type, depth: number): boolean {
    const [wanted, given] = [target.signature?.(), source.signature?.()];
    if (!wanted || !given || wanted.isGuard || given.isGuard || (target.name === "new") !== (source.name === "new"))
      return false;
    // `(...args: any[]) => …` stands for functions of every length.
    if (given.parameters.at(-1)?.rest && !wanted.parameters.at(-1)?.rest) return false;
    const takesItsArguments = given.parameters.every((parameter, index) => {
      const passed = parameterTypeAt(wanted, index);
      return passed
        ? passed.every(({ name }) => name === "any") ||
            this.accepts(parameterTypeAt(given, index) as Types, passed, depth + 1)
        : parameter.optional || parameter.rest;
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
