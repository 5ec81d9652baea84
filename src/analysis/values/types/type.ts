import { isClassName } from "../../platform/index.js";
import type { ClassNode, Node } from "../../syntax/index.js";

/** One alternative of a type, as syntax or the type checker gives it. Parts are worked out when asked for. */
export interface Type {
  /** `any` also stands for TypeScript's `unknown`; `unknown` here means that the analysis cannot tell. */
  readonly category: "primitive" | "object" | "function" | "any" | "parameter" | "unknown";
  /** `string`, `null`, `Date`, `Array`; empty for an anonymous type. */
  readonly name: string;
  /** Equal for two uses of one declaration. */
  readonly identity?: unknown;
  /** The one value of a literal type, as text. */
  readonly literal?: string;
  /** What sets a primitive apart from the plain one, at compile time only. */
  readonly refinement?: "brand" | "enum" | "pattern";
  readonly classNode?: ClassNode;
  /** An object of a class that the file does not show. */
  readonly isOpaque?: boolean;
  /** Where an unknown type is written, for the type checker to look at. */
  readonly annotation?: Node;
  readonly typeArguments?: () => readonly Types[];
  /** The names of all that it extends. */
  readonly bases?: () => readonly string[];
  readonly member?: (name: string) => TypeMember | undefined;
  /** Absent, or giving nothing, when not all members are known. */
  readonly memberNames?: () => readonly string[] | undefined;
  readonly signature?: () => Signature | undefined;
  /** A type parameter's bound. */
  readonly constraint?: () => Types;
}

/** The alternatives of a union; a plain type has one. */
export type Types = readonly Type[];

export interface TypeMember {
  readonly optional: boolean;
  readonly type: () => Types;
}

export interface Signature {
  readonly parameters: readonly { readonly optional: boolean; readonly rest: boolean; readonly type: () => Types }[];
  readonly result: () => Types;
  readonly isGuard: boolean;
}

export const UNKNOWN: Types = [{ category: "unknown", name: "" }];
export const ANY: Types = [{ category: "any", name: "any" }];

/** A primitive by its lower-case name, or an object of the platform by its class's. */
export function named(name: string, ...typeArguments: (() => Types)[]): Types {
  if (!isClassName(name)) return [{ category: "primitive", name }];
  return [{ category: "object", name, identity: name, typeArguments: () => typeArguments.map((one) => one()) }];
}

export function isAbsent({ category, name }: Type): boolean {
  return category === "primitive" && (name === "null" || name === "undefined" || name === "void");
}

/** The alternatives other than `null` and `undefined`, with type parameters replaced by their bounds. */
export function present(types: Types): Types {
  return types.flatMap((type) => type.constraint?.() ?? type).filter((type) => !isAbsent(type));
}

/** Whether there is a value other than `null` and `undefined`, and every such value passes `test`. */
export function isAlways(types: Types, test: (type: Type) => boolean): boolean {
  const alternatives = present(types);
  return alternatives.length > 0 && alternatives.every(test);
}

/** Whether a type is one of the named classes, or extends one. */
export function extendsOneOf(type: Type, names: ReadonlySet<string>): boolean {
  return names.has(type.name) || (type.bases?.().some((base) => names.has(base)) ?? false);
}

export function isPrimitive(type: Type): boolean {
  return type.category === "primitive";
}

export function isObject(type: Type): boolean {
  return type.category === "object";
}

export function isUnresolved(type: Type): boolean {
  return (
    type.category === "unknown" || type.category === "any" || type.category === "parameter" || type.isOpaque === true
  );
}

export function typeArgument(types: Types, index: number): Types {
  return present(types).flatMap((type) => type.typeArguments?.().at(index) ?? UNKNOWN);
}

/**
 * The type that all of `parts` make together, as an intersection or an interface with bases does.
 * Answers are kept, since a hierarchy with diamonds would otherwise be walked once for each path through it.
 */
export function merged(parts: readonly Type[], facts: Partial<Type>): Type {
  const members = new Map<string, TypeMember | undefined>();
  let bases: string[] | undefined;
  let names: { list: string[] | undefined } | undefined;
  const union = (lists: (readonly string[] | undefined)[]): string[] => [
    ...new Set(lists.flatMap((list) => list ?? [])),
  ];
  return {
    category: "object",
    name: "",
    bases: () => (bases ??= union(parts.flatMap((part) => [[part.name], part.bases?.()]))),
    member: (name) => {
      if (!members.has(name)) members.set(name, parts.map((part) => part.member?.(name)).find(Boolean));
      return members.get(name);
    },
    memberNames: () => {
      const lists = names ? [] : parts.map((part) => part.memberNames?.());
      return (names ??= { list: lists.includes(undefined) ? undefined : union(lists) }).list;
    },
    ...facts,
  };
}
