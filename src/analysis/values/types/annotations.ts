import {
  ARRAYS,
  isGlobalClass,
  isNodeClass,
  NODE_MODULES,
  ownTypeName,
  SAME_AS_ARGUMENT,
} from "../../platform/index.js";
import {
  isClass,
  isOfKind,
  lastName,
  remembered,
  textOf,
  variableOf,
  type File,
  type Node,
  type NodeOf,
} from "../../syntax/index.js";
import { constantOf } from "../constants.js";
import { externalName } from "../places.js";
import { declaredType, functionType, literalType } from "./declarations.js";
import { ANY, extendsOneOf, isPrimitive, merged, named, UNKNOWN, type Type, type Types } from "./type.js";

/** What the type parameters in scope stand for. */
export type Bindings = ReadonlyMap<Node, () => Types>;

export const NO_BINDINGS: Bindings = new Map();

/** Beyond these, aliases that double at each step would take exponential time. */
const MAX_ALIAS_NESTING = 8;
export const MAX_ALTERNATIVES = 256;

/** The type that an annotation states, as far as the file itself declares its parts. */
export function annotatedType(file: File, annotation: Node | undefined, bindings = NO_BINDINGS): Types {
  if (!annotation) return UNKNOWN;
  if (bindings.size === 0) return unboundType(file, annotation);
  // Inside a generic declaration, one text stands for another type with each list of arguments.
  return read(file, annotation, bindings).map((type) =>
    type.annotation === annotation ? { category: type.category, name: type.name } : type,
  );
}

const unboundType = remembered((file, annotation: Node): Types => read(file, annotation, NO_BINDINGS), UNKNOWN);

function read(file: File, node: Node, bindings: Bindings): Types {
  const inner = (part: Node | undefined): Types => annotatedType(file, part, bindings);
  switch (node.type) {
    case "TSTypeAnnotation":
      return inner(node.typeAnnotation);
    case "TSAnyKeyword":
      return ANY;
    case "TSUnknownKeyword":
      return [{ category: "any", name: "unknown" }];
    case "TSNeverKeyword":
      return [];
    case "TSObjectKeyword":
      return [{ category: "object", name: "object", identity: "object" }];
    case "TSLiteralType":
      return literalOf(file, node.literal);
    case "TSTemplateLiteralType":
      return [{ category: "primitive", name: "string", refinement: "pattern", identity: textOf(file, node) }];
    case "TSUnionType": {
      const alternatives = [...new Set(node.types.flatMap(inner))];
      return alternatives.length > MAX_ALTERNATIVES ? UNKNOWN : alternatives;
    }
    case "TSIntersectionType":
      return intersection(node, node.types.map(inner));
    case "TSArrayType":
      return named("Array", () => inner(node.elementType));
    case "TSTupleType":
      return [{ category: "object", name: "Tuple", identity: textOf(file, node), bases: () => ["Array"] }];
    case "TSTypeOperator":
      if (node.operator !== "readonly") return node.operator === "unique" ? named("symbol") : unknownAt(node);
      return inner(node.typeAnnotation).map(readOnly);
    case "TSFunctionType":
    case "TSConstructorType":
      return [functionType(file, node, bindings)];
    case "TSTypeLiteral":
      return [literalType(file, node.members, bindings)];
    case "TSTypePredicate":
      return named(node.asserts ? "void" : "boolean");
    case "TSTypeReference":
      return referencedType(file, node, node.typeName, bindings);
    default:
      return node.type.endsWith("Keyword") ? named(textOf(file, node)) : unknownAt(node);
  }
}

function readOnly(array: Type): Type {
  return {
    ...array,
    name: "ReadonlyArray",
    identity: array.identity === "Array" ? "ReadonlyArray" : `readonly ${String(array.identity)}`,
  };
}

function unknownAt(annotation: Node, name = ""): Types {
  return [{ category: "unknown", name, annotation }];
}

function literalOf(file: File, literal: Node): Types {
  const value = constantOf(file, literal);
  return value === undefined ? UNKNOWN : [{ category: "primitive", name: typeof value, literal: String(value) }];
}

function intersection(node: Node, parts: readonly Types[]): Types {
  const flat = parts.flat();
  const primitive = flat.find(isPrimitive);
  if (flat.length !== parts.length) return unknownAt(node);
  if (primitive) return [{ ...primitive, refinement: "brand", identity: node }];
  if (flat.some((part) => part.category !== "object")) return unknownAt(node);
  // A later part usually narrows an earlier one, so it is asked first.
  return [merged(flat.toReversed(), { identity: node })];
}

/** The type that `name` refers to, with the type arguments written on `reference`. */
export function referencedType(file: File, reference: Node, name: Node, bindings: Bindings): Types {
  const written = "typeArguments" in reference ? (reference.typeArguments?.params ?? []) : [];
  const typeArguments = written.map((argument) => () => annotatedType(file, argument, bindings));
  let first = name;
  while (first.type === "TSQualifiedName" || first.type === "MemberExpression")
    first = "left" in first ? first.left : first.object;
  const last = name.type === "TSQualifiedName" ? name.right.name : lastName(name);
  const definitions = variableOf(file, first)?.defs ?? [];
  const declarations = definitions.map(({ node }): Node => node);
  const declaration = declarations.find(declaresType);
  if (declaration?.type === "TSEnumDeclaration") return enumType(file, declaration, first === name ? undefined : last);
  if (declaration && first === name)
    return typeDeclaredBy(file, declaration, declarations, typeArguments, bindings).flatMap((type) =>
      type.category === "unknown" && !type.annotation && written.length > 0 ? unknownAt(reference, type.name) : type,
    );

  const source = definitions[0]?.parent;
  const module = source?.type === "ImportDeclaration" ? source.source.value.replace(/^node:/, "") : undefined;
  const fullName = textOf(file, name);
  if (definitions.length === 0 && SAME_AS_ARGUMENT.has(fullName))
    return (typeArguments[0]?.() ?? UNKNOWN).map((type) =>
      fullName === "Readonly" && extendsOneOf(type, ARRAYS) ? readOnly(type) : type,
    );
  if (definitions.length === 0 && fullName === "Function")
    return [{ category: "function", name: fullName, identity: fullName }];
  if (definitions.length === 0 && isGlobalClass(fullName))
    return named(fullName.replace("NodeJS.", ""), ...typeArguments);
  if (NODE_MODULES.has(module ?? "") && isNodeClass(last)) return named(last, ...typeArguments);
  // A class that `require` brings from Node is a variable, and so is one that shadows a global.
  const external = externalName(file, name);
  const isPlatforms = definitions.length === 0 || external === last || NODE_MODULES.has(external.split(".")[0] ?? "");
  return unknownAt(reference, isPlatforms ? last : ownTypeName(last));
}

function declaresType(node: Node): boolean {
  return (
    isClass(node) ||
    isOfKind(node, "TSTypeAliasDeclaration", "TSTypeParameter", "TSInterfaceDeclaration", "TSEnumDeclaration")
  );
}

function typeDeclaredBy(
  file: File,
  declaration: Node,
  all: Node[],
  typeArguments: (() => Types)[],
  outer: Bindings,
): Types {
  if (declaration.type === "TSTypeParameter") {
    const constraint = declaration.constraint ? (): Types => boundOf(file, declaration) : undefined;
    return (
      outer.get(declaration)?.() ?? [
        { category: "parameter", name: declaration.name.name, identity: declaration, constraint },
      ]
    );
  }
  const parameters = "typeParameters" in declaration ? (declaration.typeParameters?.params ?? []) : [];
  const own = typeArguments.flatMap((argument, index): [Node, () => Types][] =>
    parameters[index] ? [[parameters[index], argument]] : [],
  );
  if (declaration.type !== "TSTypeAliasDeclaration") return declaredType(file, all, new Map(own), typeArguments);
  if (own.length === 0) return annotatedType(file, declaration.typeAnnotation);
  if (outer.has(declaration) || outer.size > MAX_ALIAS_NESTING) return UNKNOWN;
  // The alias binds itself too, so that a recursive one ends.
  return annotatedType(file, declaration.typeAnnotation, new Map([...outer, ...own, [declaration, () => UNKNOWN]]));
}

function enumType(file: File, declaration: NodeOf<"TSEnumDeclaration">, member: string | undefined): Type[] {
  const first = declaration.body.members[0]?.initializer;
  const name = first && typeof constantOf(file, first) === "string" ? "string" : "number";
  return [{ category: "primitive", name, refinement: "enum", identity: declaration, literal: member }];
}

/** A bound that is itself a type parameter is followed to its end, which `T extends T` does not have. */
const boundOf = remembered(
  (file, parameter: NodeOf<"TSTypeParameter">): Types =>
    annotatedType(file, parameter.constraint).flatMap((type) => type.constraint?.() ?? type),
  UNKNOWN,
);
