import { ARRAYS, READING_BY_TYPE } from "../../src/analysis/platform/index.js";
import {
  consumerOf,
  isEquality,
  textOf,
  unwrap,
  type File,
  type Node,
  type NodeOf,
} from "../../src/analysis/syntax/index.js";
import {
  isAlways,
  isOfType,
  isPrimitive,
  isSurelyPresent,
  isUnresolved,
  placeOf,
  typeOf,
  type Type,
} from "../../src/analysis/values/index.js";
import { receiverText, replacement, type Suggestion } from "../../src/edits.js";
import type { Site } from "./sites.js";
import { equalityMethodOf } from "./value-types.js";

type EqualitySuggestion = Suggestion<"compareByValue" | "useStrict">;
type Comparison = NodeOf<"BinaryExpression">;

function readingOf(type: Type): string | undefined {
  return [type.name, ...(type.bases?.() ?? [])].map((name) => READING_BY_TYPE.get(name)).find(Boolean);
}

/** How to compare two values of `type`, for a message. */
export function remedyFor(type: Type): string {
  const method = equalityMethodOf(type);
  const reading = readingOf(type);
  if (reading) return `Compare their \`.${reading}\``;
  return method ? `Use \`.${method}()\`` : "Compare their contents";
}

export function byValue(file: File, { node }: Site, type: Type): EqualitySuggestion[] {
  if (!isEquality(node)) return [];
  const text = readingOf(type) ? byReading(file, node, type) : byMethod(file, node, type);
  return text ? replacement(file, node, text, "compareByValue") : [];
}

function byReading(file: File, node: Comparison, type: Type): string | undefined {
  const reading = readingOf(type) ?? "";
  const sides = [node.left, node.right];
  if (!sides.every((side) => isAlways(typeOf(file, side), (one) => readingOf(one) === reading))) return undefined;
  // `?.` turns null into undefined, which only `==` took for the same before.
  if (node.operator.length === 3 && mayMeetNullWithUndefined(file, node)) return undefined;
  return sides
    .map((side) => `${receiverText(file, side)}${isSurelyPresent(file, side) ? "." : "?."}${reading}`)
    .join(isNegated(node) ? " !== " : " === ");
}

function byMethod(file: File, node: Comparison, type: Type): string | undefined {
  const method = equalityMethodOf(type);
  const isOfThatType = (side: Node): boolean =>
    isSurelyPresent(file, side) && isAlways(typeOf(file, side), ({ name }) => name === type.name);
  if (!method || type.member?.(method)?.optional || !isOfThatType(node.left) || !isOfThatType(node.right))
    return undefined;
  if (!takesOwnKind(type, method)) return undefined;
  return `${isNegated(node) ? "!" : ""}${receiverText(file, node.left)}.${method}(${textOf(file, node.right)})`;
}

/** `equals(text: string)` compares its owner with something else. */
function takesOwnKind(type: Type, method: string): boolean {
  const signature = type.member?.(method)?.type()[0]?.signature?.();
  const taken = signature?.parameters[0]?.type();
  return !signature || (taken !== undefined && !isAlways(taken, isPrimitive));
}

function mayMeetNullWithUndefined(file: File, { left, right }: Comparison): boolean {
  if (isSurelyPresent(file, left) || isSurelyPresent(file, right)) return false;
  return file.isJavaScript || [left, right].some((side) => typeOf(file, side).some(({ name }) => name === "null"));
}

function isNegated({ operator }: Comparison): boolean {
  return operator.startsWith("!");
}

/** `list === []` asks whether the list is empty. */
export function byLength(file: File, { node }: Site, made: Node): EqualitySuggestion[] {
  const literal = unwrap(made);
  if (!isEquality(node) || literal.type !== "ArrayExpression" || literal.elements.length > 0) return [];
  const list = made === node.right ? node.left : node.right;
  if (isOfType(file, list, ARRAYS)) {
    const length = `${receiverText(file, list)}${isSurelyPresent(file, list) ? "." : "?."}length`;
    return replacement(file, node, `${length} ${isNegated(node) ? "!==" : "==="} 0`, "compareByValue");
  }
  // What is not known to be a list is asked twice, and `==` would also have accepted "" and 0.
  if (!typeOf(file, list).every(isUnresolved) || !placeOf(file, list) || node.operator.length === 2) return [];
  const isEmpty = `Array.isArray(${textOf(file, list)}) && ${receiverText(file, list)}.length === 0`;
  const around = consumerOf(node);
  const bindsTighter =
    around.type === "BinaryExpression" || (around.type === "LogicalExpression" && around.operator === "??");
  const text = isNegated(node) ? `!(${isEmpty})` : bindsTighter ? `(${isEmpty})` : isEmpty;
  return replacement(file, node, text, "compareByValue");
}

export function strictly(file: File, node: Comparison): EqualitySuggestion[] {
  const operator = file.source.getTokenAfter(node.left, ({ value }) => value === node.operator);
  if (!operator || mayMeetNullWithUndefined(file, node)) return [];
  const text = `${node.operator}=`;
  return [{ messageId: "useStrict", data: { text }, fix: (fixer) => fixer.replaceText(operator, text) }];
}
