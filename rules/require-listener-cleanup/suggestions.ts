import { captureOf, type Registration } from "../../src/analysis/obligations/index.js";
import { ADDERS } from "../../src/analysis/platform/index.js";
import {
  consumerOf,
  precedes,
  textOf,
  variableNamed,
  variableOf,
  within,
  type File,
  type FunctionNode,
  type Node,
} from "../../src/analysis/syntax/index.js";
import { placeOf, thisOf } from "../../src/analysis/values/index.js";
import { indentationOf, lineEndOf, replacement, type Suggestion } from "../../src/edits.js";
import type { Subscription } from "./ledger.js";
import { messages } from "./messages.js";

type ListenerSuggestion = Suggestion<keyof typeof messages>;

/** Whether the text of `node` would give the same value if it were written at `site`. */
export function meansTheSameAt(file: File, node: Node, site: Node): boolean {
  if (node.type === "Literal") return true;
  if (node.type === "MemberExpression") return !node.computed && meansTheSameAt(file, node.object, site);
  if (node.type === "ThisExpression") return thisOf(file, site) === placeOf(file, node);
  return node.type === "Identifier" && variableOf(file, node) === variableNamed(file, node.name, site);
}

export function removerFor({ method }: Registration): string {
  return /^add\w*Listener$/.test(method) ? method.replace("add", "remove") : "off";
}

export function sameCapture(file: File, addition: Registration, removal: Registration): ListenerSuggestion[] {
  const capture = captureOf(file, addition);
  const { call, listener, options } = removal;
  if (!listener || capture === undefined || (typeof capture !== "boolean" && !meansTheSameAt(file, capture, call)))
    return [];
  const text = `{ capture: ${typeof capture === "boolean" ? String(capture) : textOf(file, capture)} }`;
  if (options) return replacement(file, options, text, "matchAddition");
  const last = file.source.getLastToken(call, (token) => token.range[1] < call.range[1] && token.value !== ",");
  return last
    ? [{ messageId: "matchAddition", data: { text }, fix: (fixer) => fixer.insertTextAfter(last, `, ${text}`) }]
    : [];
}

/** Puts the statements between an addition and its removal in a `try` block. */
export function tryFinally(file: File, { addition, removals }: Subscription): ListenerSuggestion[] {
  const first = consumerOf(addition.call);
  const last = removals.length === 1 && removals[0] ? consumerOf(removals[0].call) : first;
  const block = first.parent;
  if (first.type !== "ExpressionStatement" || block?.type !== "BlockStatement" || last.parent !== block) return [];
  const between = block.body.filter((statement) => precedes(first, statement) && precedes(statement, last));
  const { lines, text } = file.source;
  const [from, to] = [first.loc.end.line, last.loc.start.line - 1];
  const isOnOwnLines =
    between.every(({ loc }) => loc.start.line > from && loc.end.line <= to) &&
    block.loc.end.line > last.loc.end.line &&
    !block.body.some((next) => precedes(last, next) && next.loc.start.line === last.loc.end.line);
  const staysValid = between.every(
    (statement) => !isUsedOutside(file, statement, first, last) && !hasMultilineText(file, statement),
  );
  if (between.length === 0 || !isOnOwnLines || !staysValid) return [];
  const indentation = indentationOf(file, first);
  const step = indentation.slice(indentationOf(file, block).length) || "  ";
  const indented = (start: number, end: number): string[] => lines.slice(start, end).map((line) => line && step + line);
  const rewritten = [
    `${indentation}try {`,
    ...indented(from, to),
    `${indentation}} finally {`,
    ...indented(to, last.loc.end.line),
    `${indentation}}`,
  ];
  const start = file.source.getIndexFromLoc({ line: from + 1, column: 0 });
  const end = last.range[1] + text.slice(last.range[1]).search(/\r?\n/);
  return [
    { messageId: "useFinally", fix: (fixer) => fixer.replaceTextRange([start, end], rewritten.join(lineEndOf(file))) },
  ];
}

function isUsedOutside(file: File, statement: Node, first: Node, last: Node): boolean {
  const declared = file.source.getDeclaredVariables(statement);
  return declared.some(({ references }) =>
    references.some(({ identifier }) => !precedes(first, identifier) || !precedes(identifier, last)),
  );
}

function hasMultilineText(file: File, statement: Node): boolean {
  return within(file, statement, "TemplateLiteral", "Literal").some(({ loc }) => loc.start.line !== loc.end.line);
}

/** Writes the matching removal at the top of a teardown method. */
export function removalIn(file: File, addition: Registration, { body }: FunctionNode): ListenerSuggestion[] {
  const { target, event, listener, method } = addition;
  const capture = captureOf(file, addition);
  const first = body.type === "BlockStatement" ? body.body[0] : undefined;
  const parts = [event, listener].filter((part) => part !== undefined);
  const isRepeatable = first && target && [target, ...parts].every((part) => meansTheSameAt(file, part, first));
  const hasKnownRemover = ADDERS.has(method) && (addition.options ?? addition.call.arguments.length === parts.length);
  if (!isRepeatable || !hasKnownRemover || typeof capture !== "boolean" || first.loc.start.line === body.loc.start.line)
    return [];
  const values = [...parts.map((part) => textOf(file, part)), ...(capture ? ["true"] : [])];
  const access = consumerOf(target);
  const dot = access.type === "MemberExpression" && access.optional ? "?." : ".";
  const text = `${textOf(file, target)}${dot}${removerFor(addition)}(${values.join(", ")});`;
  const line = `${text}${lineEndOf(file)}${indentationOf(file, first)}`;
  const anchor = file.source.getCommentsBefore(first).find(({ loc }) => loc.start.line > body.loc.start.line) ?? first;
  return [{ messageId: "addRemoval", data: { text }, fix: (fixer) => fixer.insertTextBefore(anchor, line) }];
}
