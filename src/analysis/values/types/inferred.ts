import {
  ARRAYS,
  BINARY_TYPES,
  isClassName,
  isGlobalClass,
  MAPS,
  RAW_BUFFERS,
  SETS,
  TYPE_OF_MEMBER,
  TYPED_ARRAYS,
} from "../../platform/index.js";
import {
  isComparison,
  isFunction,
  isNullish,
  lastName,
  remembered,
  variableOf,
  type File,
  type Node,
  type NodeOf,
} from "../../syntax/index.js";
import { constantOf } from "../constants.js";
import { definitionsOf, writesOf } from "../occurrences.js";
import { branchesOf } from "../origins.js";
import { classAt, isInstance } from "../owners.js";
import { placeOf, type Place } from "../places.js";
import { annotatedType, MAX_ALTERNATIVES, NO_BINDINGS, referencedType } from "./annotations.js";
import { variableType } from "./bindings.js";
import { annotationOn, functionType, signatureOf } from "./declarations.js";
import { declaredPropType } from "./props.js";
import { resultType } from "./results.js";
import { isAlways, named, present, typeArgument, UNKNOWN, type Type, type Types } from "./type.js";

/** A place with more writes than this takes its type from the first ones. */
export const MAX_WRITES = 8;

/** The type of an expression from syntax alone. Narrowing by control flow is not followed. */
export const declaredTypeOf = remembered((file, node: Node): Types => {
  const types = infer(file, node);
  return types.length > MAX_ALTERNATIVES ? UNKNOWN : types.length > 1 ? [...new Set(types)] : types;
}, UNKNOWN);

function infer(file: File, node: Node): Types {
  if (isNullish(node)) return named("undefined");
  if (isFunction(node)) return [functionType(file, node)];
  switch (node.type) {
    case "Literal":
      return named("regex" in node ? "RegExp" : typeof node.value);
    case "TemplateLiteral":
      return named("string");
    case "UnaryExpression":
      if (node.operator === "typeof") return named("string");
      return named(node.operator === "!" || node.operator === "delete" ? "boolean" : "number");
    case "UpdateExpression":
      return named("number");
    case "BinaryExpression":
      return binaryType(file, node);
    case "ArrayExpression":
      return named("Array", () => (node.elements[0] ? declaredTypeOf(file, node.elements[0]) : UNKNOWN));
    case "SpreadElement":
      // A map gives entries, not its values.
      return present(declaredTypeOf(file, node.argument)).flatMap((type) =>
        ARRAYS.has(type.name) || SETS.has(type.name) ? elementType([type]) : UNKNOWN,
      );
    case "ObjectExpression":
      return [objectLiteralType(file, node)];
    case "TSAsExpression":
    case "TSTypeAssertion": {
      const { typeAnnotation } = node;
      const isConst = typeAnnotation.type === "TSTypeReference" && lastName(typeAnnotation.typeName) === "const";
      return isConst ? declaredTypeOf(file, node.expression) : annotatedType(file, typeAnnotation);
    }
    case "TSNonNullExpression":
    case "TSSatisfiesExpression":
    case "ChainExpression":
      return declaredTypeOf(file, node.expression);
    case "AwaitExpression":
      return declaredTypeOf(file, node.argument).flatMap((type) =>
        type.name === "Promise" ? typeArgument([type], 0) : type,
      );
    case "AssignmentExpression":
      return declaredTypeOf(file, node.operator === "=" ? node.right : node.left);
    case "ConditionalExpression":
    case "LogicalExpression":
      return branchesOf(node).flatMap((branch) => declaredTypeOf(file, branch));
    case "NewExpression":
      return instanceType(file, node);
    case "CallExpression":
      return resultType(file, node);
    case "ThisExpression": {
      const place = placeOf(file, node);
      const id = isInstance(place) && classAt(place?.parent)?.id;
      if (!id && isInstance(place) && isClassName(place?.parent?.key ?? ""))
        return [{ category: "object", name: "", isOpaque: true }];
      return id ? referencedType(file, id, id, NO_BINDINGS) : UNKNOWN;
    }
    case "Identifier": {
      const variable = variableOf(file, node);
      return variable ? variableType(file, variable) : UNKNOWN;
    }
    case "MemberExpression":
      return accessType(file, node);
    default:
      return UNKNOWN;
  }
}

function binaryType(file: File, node: NodeOf<"BinaryExpression">): Types {
  const { operator, left, right } = node;
  if (isComparison(node) || operator === "in" || operator === "instanceof") return named("boolean");
  if (operator !== "+") return named("number");
  const sides = [right, left].map((side) => declaredTypeOf(file, side));
  if (sides.some((side) => isAlways(side, ({ name }) => name === "string"))) return named("string");
  return named(sides.every((side) => isAlways(side, ({ name }) => name === "number")) ? "number" : "string or number");
}

function objectLiteralType(file: File, node: NodeOf<"ObjectExpression">): Type {
  const member: Type["member"] = (name) => {
    const property = node.properties.find(
      (one) => one.type === "Property" && !one.computed && lastName(one.key) === name,
    );
    return property?.type === "Property" && property.kind === "init"
      ? { optional: false, type: () => declaredTypeOf(file, property.value) }
      : undefined;
  };
  return { category: "object", name: "Object", member };
}

function instanceType(file: File, node: NodeOf<"NewExpression">): Types {
  const types = referencedType(file, node, node.callee, NO_BINDINGS);
  return isAlways(types, ({ category }) => category === "object")
    ? types
    : [{ category: "object", name: types[0]?.name ?? "", isOpaque: true }];
}

/** What a collection of this type holds; for a map or record, its values. */
export function elementType(types: Types): Types {
  return present(types).flatMap((type) => {
    if (type.name === "string") return named("string");
    if (type.name === "Buffer" || TYPED_ARRAYS.has(type.name)) return named("number");
    if (MAPS.has(type.name) || type.name === "Record") return typeArgument([type], 1);
    return isGlobalClass(type.name) ? typeArgument([type], 0) : UNKNOWN;
  });
}

export function memberType(types: Types, name: string): Types {
  return present(types).flatMap((type) => {
    if (name === "buffer" && BINARY_TYPES.has(type.name) && !RAW_BUFFERS.has(type.name)) return named("ArrayBuffer");
    const known = TYPE_OF_MEMBER.get(`${type.name}.${name}`) ?? TYPE_OF_MEMBER.get(name);
    const member = type.member?.(name);
    if (!member) return known ? named(known) : UNKNOWN;
    return member.optional ? [...member.type(), ...named("undefined")] : member.type();
  });
}

function accessType(file: File, access: NodeOf<"MemberExpression">): Types {
  const place = placeOf(file, access);
  if (place?.isElement ?? !lastName(access)) return elementType(declaredTypeOf(file, access.object));
  if (place?.parent?.variable?.defs[0]?.type === "TSEnumName")
    return [{ category: "primitive", name: typeof (constantOf(file, access) ?? 0), refinement: "enum" }];
  const prop = file.isJavaScript && declaredPropType(file, access);
  if (prop) return prop;
  const isOwn = place && (isInstance(place.parent) || classAt(place.parent));
  const types = isOwn ? typeAtPlace(file, place) : memberType(declaredTypeOf(file, access.object), lastName(access));
  return types[0] === UNKNOWN[0] && place && !isOwn ? typeAtPlace(file, place) : types;
}

/** The type of a variable or field: as annotated, or else that of the values written to it. */
export const typeAtPlace = remembered((file, place: Place): Types => {
  for (const definition of place.parent ? definitionsOf(file, place) : []) {
    if ((definition.type === "MethodDefinition" || definition.type === "Property") && definition.kind === "get")
      return signatureOf(file, definition.value).result();
    if (definition.type === "MethodDefinition" && definition.static) return [functionType(file, definition.value)];
    const absent = "optional" in definition && definition.optional === true ? named("undefined") : [];
    if (annotationOn(definition)) return [...annotatedType(file, annotationOn(definition)), ...absent];
  }
  const annotation = place.variable?.defs[0]?.name && annotationOn(place.variable.defs[0].name);
  if (annotation) return annotatedType(file, annotation);
  const values = writesOf(file, place)
    .slice(0, MAX_WRITES)
    .flatMap(({ value }) => value ?? []);
  const types = present(values.flatMap((value) => declaredTypeOf(file, value)));
  // One known value settles it: a field that is once a string or an array is seldom anything else.
  const known = types.filter(({ category }) => category !== "unknown");
  return known.length > 0 ? known : types.length > 0 ? types : UNKNOWN;
}, UNKNOWN);
