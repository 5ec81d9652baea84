import { isEndMarkName, SIGNED_ARRAY_WIDTHS, UNSIGNED_ARRAYS } from "../../src/analysis/platform/index.js";
import {
  comparisonOf,
  consumerOf,
  isNullish,
  isTested,
  lastName,
  methodCallOn,
  passedTo,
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
  typeOf,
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

type Operation = NodeOf<"AssignmentExpression" | "BinaryExpression">;

/** The narrowing that is applied directly to `value`, a unit of at most `width` bits. */
export function narrowingOf(file: File, value: Node, width: number): Narrowing | undefined {
  const node = value.parent;
  switch (node?.type) {
    case "TSAsExpression":
    case "TSTypeAssertion": {
      const isHidden = excludesEndMark(completed(file, annotatedType(file, node.typeAnnotation)));
      return isHidden ? { node, kind: "hidden" } : undefined;
    }
    case "BinaryExpression":
    case "AssignmentExpression":
      return byOperator(file, node, value, width);
    case "TemplateLiteral":
      return { node, kind: "stringified" };
    case "MemberExpression": {
      const call = lastName(node) === "toString" && !node.optional ? methodCallOn(value) : undefined;
      return call && { node: call, kind: "stringified" };
    }
    case "ArrayExpression": {
      const maker = passedTo(node)?.call;
      return maker && isOfType(file, maker, UNSIGNED_ARRAYS) ? { node: maker, kind: "lost" } : undefined;
    }
    case "CallExpression": {
      const callee = externalName(file, node.callee);
      if (callee.endsWith(".of") && isOfType(file, node, UNSIGNED_ARRAYS)) return { node, kind: "lost" };
      if (callee === "String") return { node, kind: "stringified" };
      return callee === "String.fromCharCode" ? { node, kind: "lost" } : undefined;
    }
    default:
      return undefined;
  }
}

function byOperator(file: File, node: Operation, value: Node, width: number): Narrowing | undefined {
  const other = constantOf(file, node.left === value ? node.right : node.left);
  switch (node.operator) {
    case "&":
    case "&=":
      return isMask(other) ? { node, kind: "lost" } : undefined;
    case ">>>":
    case ">>>=":
      return other === 0 ? { node, kind: "lost" } : undefined;
    case "+":
    case "+=": {
      const followsText =
        node.right === value && isAlways(declaredTypeOf(file, node.left), ({ name }) => name === "string");
      return followsText || other === "" ? { node, kind: "stringified" } : undefined;
    }
    case "=":
      return node.right === value ? byStore(file, node, width) : undefined;
    case "<<":
      return other === 24 || other === 16 ? byShifts(file, node, other, width) : undefined;
    default:
      return undefined;
  }
}

/** All ones, at least a byte of them, and short of the sign bit. */
function isMask(mask: unknown): boolean {
  return typeof mask === "number" && mask >= 0xff && mask < 2 ** 31 && ((mask + 1) & mask) === 0;
}

/** `value << 24 >> 24`. Extending the sign of more bits than the unit has leaves every value as it was. */
function byShifts(file: File, left: Operation, distance: number, width: number): Narrowing | undefined {
  const node = consumerOf(left);
  if (node.type !== "BinaryExpression" || constantOf(file, node.right) !== distance) return undefined;
  if (node.operator === ">>>") return { node, kind: "lost" };
  return node.operator === ">>" && 32 - distance <= width ? { node, kind: "forged" } : undefined;
}

function byStore(file: File, node: Operation, width: number): Narrowing | undefined {
  const target = unwrap(node.left);
  if (target.type !== "MemberExpression" || !target.computed) return undefined;
  if (isOfType(file, target.object, UNSIGNED_ARRAYS)) return { node, kind: "lost" };
  const isForged = isAlways(typeOf(file, target.object), ({ name }) => (SIGNED_ARRAY_WIDTHS.get(name) ?? 32) <= width);
  return isForged ? { node, kind: "forged" } : undefined;
}

function excludesEndMark(types: Types): boolean {
  return isAlways(
    types,
    ({ name, literal, refinement }) =>
      name === "number" && (literal === undefined ? refinement === "brand" : literal !== "-1"),
  );
}

/** Which end mark `value` is tested for, if it is. */
export function endTestOf(file: File, value: Node): "minus one" | "negative" | "null" | undefined {
  const isMinusOne = (node: Node): boolean => (constantOf(file, node) ?? (isEndMarkName(lastName(node)) && -1)) === -1;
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
