import { lastName, remembered, unwrap, type File, type Node } from "../syntax/index.js";
import { soleValue } from "./origins.js";
import { placeOf } from "./places.js";

type Constant = string | number | boolean | null;

/** The operators that sizes and delays are written with, as in `64 * 1024`. */
const SCALINGS = new Map<string, (left: number, right: number) => number>([
  ["*", (left, right) => left * right],
  ["**", (left, right) => left ** right],
  ["<<", (left, right) => left << right],
]);

/** The primitive that `node` always is. ESLint's `getStaticValue` knows neither enums nor fields, and runs calls. */
export const constantOf = remembered((file, written: Node): Constant | undefined => {
  const node = unwrap(written);
  switch (node.type) {
    case "Literal":
      return "regex" in node || typeof node.value === "bigint" ? undefined : node.value;
    case "TemplateLiteral":
      return node.expressions.length === 0 ? node.quasis[0]?.value.raw : undefined;
    case "UnaryExpression": {
      const operand = constantOf(file, node.argument);
      if (node.operator === "!" && operand !== undefined) return !operand;
      return node.operator === "-" && typeof operand === "number" ? -operand : undefined;
    }
    case "BinaryExpression": {
      const scale = SCALINGS.get(node.operator);
      const [left, right] = scale ? [constantOf(file, node.left), constantOf(file, node.right)] : [];
      return typeof left === "number" && typeof right === "number" ? scale?.(left, right) : undefined;
    }
    case "Identifier":
    case "MemberExpression": {
      const value = enumInitializer(file, node) ?? soleValue(file, node);
      return value && constantOf(file, value);
    }
    default:
      return undefined;
  }
}, undefined);

function enumInitializer(file: File, node: Node): Node | undefined {
  const declaration = placeOf(file, node)?.parent?.variable?.defs[0]?.node;
  if (declaration?.type !== "TSEnumDeclaration") return undefined;
  return declaration.body.members.find((member) => lastName(member.id) === lastName(node))?.initializer;
}
