import { CONVERSIONS, FEW_RESULTS } from "../platform/index.js";
import { isComparison, isNullish, lastName, receiverOf, remembered, unwrap, type Node } from "../syntax/index.js";
import { constantOf } from "./constants.js";
import { branchesOf, soleValue } from "./origins.js";
import { declaredTypeOf } from "./types/inferred.js";
import { typeOf } from "./types/type-of.js";
import { isAlways, type Types } from "./types/type.js";

/** Whether an expression can have only a small, fixed number of values. */
export const isFiniteValue = remembered((file, written: Node): boolean => {
  const node = unwrap(written);
  const finite = (part: Node): boolean => isFiniteValue(file, part);
  if (constantOf(file, node) !== undefined || isNullish(node)) return true;
  switch (node.type) {
    case "TemplateLiteral":
      return node.expressions.every(finite);
    case "ConditionalExpression":
    case "LogicalExpression":
      return branchesOf(node).every(finite);
    case "UnaryExpression":
      return node.operator === "!" || node.operator === "typeof" || finite(node.argument);
    case "BinaryExpression":
      if (isComparison(node)) return true;
      if (node.operator === "%") return finite(node.right);
      return node.operator === "&" ? finite(node.left) || finite(node.right) : finite(node.left) && finite(node.right);
    case "CallExpression":
      if (FEW_RESULTS.has(lastName(node.callee))) return true;
      if (CONVERSIONS.has(lastName(node.callee)) && finite(receiverOf(node) ?? node.arguments[0] ?? node)) return true;
      break;
    case "ArrayExpression":
      return node.elements.every((element) => element && finite(element));
    default:
  }
  const value = soleValue(file, node);
  if (value && finite(value)) return true;
  const isKeyOf = declaredTypeOf(file, node).some(
    ({ annotation }) => annotation?.type === "TSTypeOperator" || annotation?.type === "TSIndexedAccessType",
  );
  return isKeyOf || isFiniteType(typeOf(file, node));
}, false);

/** Literals, enums and booleans; and classes and functions, of which a program has only so many. */
export function isFiniteType(types: Types): boolean {
  return isAlways(
    types,
    ({ literal, refinement, name, category }) =>
      literal !== undefined ||
      refinement === "enum" ||
      name === "boolean" ||
      name === "symbol" ||
      category === "function",
  );
}
