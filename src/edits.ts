import type { TSESLint } from "@typescript-eslint/utils";
import { textOf, type File, type Node } from "./analysis/syntax/index.js";

export type Suggestion<MessageId extends string> = TSESLint.SuggestionReportDescriptor<MessageId>;

const BINDS_TIGHTLY: ReadonlySet<`${Node["type"]}`> = new Set([
  "Identifier",
  "MemberExpression",
  "CallExpression",
  "ThisExpression",
  "ArrayExpression",
  "TSNonNullExpression",
  "ChainExpression",
  "TemplateLiteral",
] as const);

/** The text of `node`, ready for `.something` to follow it. */
export function receiverText(file: File, node: Node): string {
  const text = textOf(file, node);
  return BINDS_TIGHTLY.has(node.type) || (node.type === "NewExpression" && text.endsWith(")")) ? text : `(${text})`;
}

/** A suggestion to write `text` for `node`; none if that would lose a comment. */
export function replacement<MessageId extends string>(
  file: File,
  node: Node,
  text: string,
  messageId: MessageId,
): Suggestion<MessageId>[] {
  if (file.source.getCommentsInside(node).some((comment) => !text.includes(comment.value))) return [];
  const shown = text.replace(/\s+/g, " ");
  return [{ messageId, data: { text: shown }, fix: (fixer) => fixer.replaceText(node, text) }];
}

export function lineEndOf(file: File): string {
  return /\r?\n/.exec(file.source.text)?.[0] ?? "\n";
}

export function indentationOf(file: File, node: Node): string {
  return /^[ \t]*/.exec(file.source.lines[node.loc.start.line - 1] ?? "")?.[0] ?? "";
}
