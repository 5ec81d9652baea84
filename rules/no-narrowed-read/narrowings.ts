import { nameWith, setOf } from "../../src/analysis/platform/index.js";
import {
  comparisonOf,
  consumerOf,
  isNullish,
  isTested,
  lastName,
  methodCallOn,
  unwrap,
  type File,
  type Node,
  type NodeOf,
} from "../../src/analysis/syntax/index.js";
import {
  annotatedType,
  completed,
  constantOf,
  declaredTypeOf,
  externalName,
  isAlways,
  isOfType,
  type Types,
} from "../../src/analysis/values/index.js";

/** A conversion that loses the difference between the end mark and data. */
export interface Narrowing {
  readonly node: Node;
  /**
   * What becomes of the end mark: `lost` never equals it again, `forged` lets data equal it too, `hidden` only tells
   * the compiler that it cannot occur, and `stringified` turns the `null` of a Node stream into text or a crash.
   */
  readonly kind: "lost" | "forged" | "hidden" | "stringified";
}

const UNSIGNED_ARRAYS = setOf("Uint8Array Uint8ClampedArray Uint16Array Uint32Array Buffer");
const SIGNED_BYTE_ARRAY = setOf("Int8Array");

/** The narrowing that is applied directly to `value`. */
export function narrowingOf(file: File, value: Node): Narrowing | undefined {
  const node = value.parent as Node;
  const as = (kind: Narrowing["kind"], at = node): Narrowing => ({ node: at, kind });
  switch (node.type) {
    case "TSAsExpression":
    case "TSTypeAssertion":
      return excludesEndMark(completed(file, annotatedType(file, node.typeAnnotation))) ? as("hidden") : undefined;
    case "BinaryExpression":
    case "AssignmentExpression": {
      const other = constantOf(file, node.left === value ? node.right : node.left);
      const operator = node.operator.replace(/(?<=[&>+])=$/, "");
      if (operator === "&")
        return typeof other === "number" && other >= 0xff && ((other + 1) & other) === 0 && other < 2 ** 31
          ? as("lost")
          : undefined;
      if (operator === ">>>") return other === 0 ? as("lost") : undefined;
      if (
        operator === "+" &&
        node.right === value &&
        isAlways(declaredTypeOf(file, node.left), ({ name }) => name === "string")
      )
        return as("stringified");
      if (operator === "+" && other === "") return as("stringified");
      if (operator === "=" && node.right === value) return storeInArray(file, node);
      const shiftBack = node.operator === "<<" && consumerOf(node);
      if (
        !shiftBack ||
        shiftBack.type !== "BinaryExpression" ||
        constantOf(file, shiftBack.right) !== other ||
        (other !== 24 && other !== 16)
      )
        return undefined;
      return shiftBack.operator.startsWith(">>")
        ? as(shiftBack.operator === ">>" ? "forged" : "lost", shiftBack)
        : undefined;
    }
    case "TemplateLiteral":
      return as("stringified");
    case "MemberExpression": {
      const call = methodCallOn(value);
      return call && lastName(node) === "toString" && !node.optional ? as("stringified", call) : undefined;
    }
    case "CallExpression": {
      const callee = externalName(file, node.callee);
      return callee === "String" ? as("stringified") : callee === "String.fromCharCode" ? as("lost") : undefined;
    }
    default:
      return undefined;
  }
}

function storeInArray(file: File, store: NodeOf<"AssignmentExpression" | "BinaryExpression">): Narrowing | undefined {
  const target = unwrap(store.left);
  if (target.type !== "MemberExpression" || !target.computed) return undefined;
  if (isOfType(file, target.object, UNSIGNED_ARRAYS)) return { node: store, kind: "lost" };
  return isOfType(file, target.object, SIGNED_BYTE_ARRAY) ? { node: store, kind: "forged" } : undefined;
}

function excludesEndMark(types: Types): boolean {
  return isAlways(
    types,
    ({ name, literal, refinement }) =>
      name === "number" && (literal === undefined ? refinement === "brand" : literal !== "-1"),
  );
}

const isEndName = nameWith("eof|eos|end of (?:file|stream|input)");

/** Which end mark `value` is tested for, if it is. */
export function endTestOf(file: File, value: Node): "minus one" | "negative" | "null" | undefined {
  const isMinusOne = (node: Node): boolean => (constantOf(file, node) ?? (isEndName(lastName(node)) && -1)) === -1;
  const consumer = consumerOf(value);
  if (consumer.type === "SwitchStatement")
    return consumer.cases.some(({ test }) => test && isMinusOne(test)) ? "minus one" : undefined;
  const comparison = comparisonOf(value);
  if (!comparison) return isTested(value) ? "null" : undefined;
  const { operator, other } = comparison;
  if (isNullish(other)) return "null";
  if (isMinusOne(other)) return operator.endsWith("=") && operator !== "<=" ? "minus one" : "negative";
  return constantOf(file, other) === 0 && (operator === "<" || operator === ">=") ? "negative" : undefined;
}
