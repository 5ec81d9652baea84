import { ARRAYS } from "../../src/analysis/platform/index.js";
import { isEquality, textOf, unwrap, type File, type Node, type NodeOf } from "../../src/analysis/syntax/index.js";
import { extendsOneOf, isAbsent, isUnresolved, present, typeOf, type Type } from "../../src/analysis/values/index.js";
import { receiverText, replacement, type Suggestion } from "../../src/edits.js";
import type { Site } from "./sites.js";
import { equalityMethodOf } from "./value-types.js";

type EqualitySuggestion = Suggestion<"compareByValue" | "useStrict">;

const READING_BY_TYPE = new Map(
  Object.entries({
    Date: "getTime()",
    URL: "href",
    Uri: "toString()",
    URI: "toString()",
    Number: "valueOf()",
    String: "valueOf()",
    Boolean: "valueOf()",
  }),
);

function readingOf(type: Type): string | undefined {
  return [type.name, ...(type.bases?.() ?? [])].map((name) => READING_BY_TYPE.get(name)).find(Boolean);
}

/** How to compare two values of `type`, for a message. */
export function remedyFor(type: Type): string {
  const method = equalityMethodOf(type);
  const reading = readingOf(type);
  return reading ? `Compare their \`.${reading}\`` : method ? `Use \`.${method}()\`` : "Compare their contents";
}

function mayBeAbsent(file: File, node: Node): boolean {
  return node.type === "ChainExpression" || typeOf(file, node).some(isAbsent);
}

export function byValue(file: File, { node }: Site, type: Type): EqualitySuggestion[] {
  if (!isEquality(node)) return [];
  const { left, right, operator } = node;
  const isNegated = operator.startsWith("!");
  const reading = readingOf(type);
  const method = equalityMethodOf(type);
  if (reading) {
    const read = (side: Node): string =>
      `${receiverText(file, side)}${mayBeAbsent(file, side) || typeOf(file, side).every(isUnresolved) ? "?." : "."}${reading}`;
    return replacement(file, node, `${read(left)} ${isNegated ? "!==" : "==="} ${read(right)}`, "compareByValue");
  }
  if (!method || mayBeAbsent(file, left) || mayBeAbsent(file, right)) return [];
  return replacement(
    file,
    node,
    `${isNegated ? "!" : ""}${receiverText(file, left)}.${method}(${textOf(file, right)})`,
    "compareByValue",
  );
}

/** `list === []` asks whether the list is empty. */
export function byLength(file: File, { node }: Site, made: Node, other: Node | undefined): EqualitySuggestion[] {
  const literal = unwrap(made);
  if (!isEquality(node) || !other || literal.type !== "ArrayExpression" || literal.elements.length > 0) return [];
  if (!present(typeOf(file, other)).every((type) => isUnresolved(type) || extendsOneOf(type, ARRAYS))) return [];
  const length = `${receiverText(file, other)}${mayBeAbsent(file, other) ? "?." : "."}length`;
  return replacement(file, node, `${length} ${node.operator.startsWith("!") ? "!==" : "==="} 0`, "compareByValue");
}

export function strictly(file: File, node: NodeOf<"BinaryExpression">): EqualitySuggestion[] {
  const operator = file.source.getTokenAfter(node.left, ({ value }) => value === node.operator);
  const text = `${node.operator}=`;
  return operator
    ? [{ messageId: "useStrict", data: { text }, fix: (fixer) => fixer.replaceText(operator, text) }]
    : [];
}
