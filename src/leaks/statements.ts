import {
  consumerOf,
  precedes,
  statementOf,
  variableNamed,
  variableOf,
  type File,
  type Node,
} from "../analysis/syntax/index.js";
import { placeOf, thisOf } from "../analysis/values/index.js";
import { indentationOf, lineEndOf, type Suggestion } from "../edits.js";

type Fix = Suggestion<string>["fix"];

/** Whether the text of `node` would name the same thing if it were written at `site`. */
export function meansTheSameAt(file: File, node: Node, site: Node): boolean {
  if (node.type === "Literal") return true;
  if (node.type === "MemberExpression") return !node.computed && meansTheSameAt(file, node.object, site);
  if (node.type === "ThisExpression") return thisOf(file, site) === placeOf(file, node);
  if (node.type !== "Identifier") return false;
  const variable = variableOf(file, node);
  // A variable that is declared further down may not exist yet when `site` runs.
  const isDeclared = variable?.defs.every(({ type, name }) => type !== "Variable" || precedes(name, site)) ?? true;
  return isDeclared && variable === variableNamed(file, node.name, site);
}

/** The statement of a block that does nothing but evaluate `node`, and perhaps await or store it. */
export function plainStatementOf(node: Node): Node | undefined {
  let at = consumerOf(node);
  if (at.type === "AwaitExpression") at = consumerOf(at);
  if (at.type === "AssignmentExpression" || at.type === "VariableDeclarator") at = at.parent;
  const isPlain =
    at.type === "ExpressionStatement" || (at.type === "VariableDeclaration" && at.declarations.length === 1);
  return isPlain && at.parent?.type === "BlockStatement" ? at : undefined;
}

/** The line on which `statement` starts, with the comments above it; absent if it shares that line with other code. */
export function firstLineOf(file: File, statement: Node): number | undefined {
  const previous = file.source.getTokenBefore(statement);
  let taken = previous?.loc.end.line ?? 0;
  for (const { loc } of file.source.getCommentsBefore(statement)) {
    if (loc.start.line > taken) return loc.start.line;
    taken = loc.end.line;
  }
  return statement.loc.start.line > taken ? statement.loc.start.line : undefined;
}

/** Whether nothing follows `statement` on its last line, except for comments that end there. */
export function endsItsLine(file: File, statement: Node): boolean {
  const { line } = statement.loc.end;
  const spills = file.source
    .getCommentsAfter(statement)
    .some(({ loc }) => loc.start.line === line && loc.end.line > line);
  return !spills && file.source.getTokenAfter(statement)?.loc.start.line !== line;
}

export function endOfLine(file: File, line: number): number {
  return file.source.getIndexFromLoc({ line, column: 0 }) + (file.source.lines[line - 1]?.length ?? 0);
}

/** `code` as a statement, with a semicolon if the statement around `model` has one. */
export function statementLike(file: File, model: Node, code: string): string {
  return file.source.getLastToken(statementOf(model))?.value === ";" ? `${code};` : code;
}

/** Puts `text` on a line of its own above `statement` and its comments. */
export function lineBefore(file: File, statement: Node, text: string): Fix | undefined {
  const line = firstLineOf(file, statement);
  // A bracket or a template would continue a line that has no semicolon.
  const runsOn = !text.endsWith(";") && /^[([`]/.test(file.source.getFirstToken(statement)?.value ?? "");
  if (line === undefined || runsOn) return undefined;
  const at = file.source.getIndexFromLoc({ line, column: 0 });
  return (fixer) => fixer.insertTextBeforeRange([at, at], indentationOf(file, statement) + text + lineEndOf(file));
}

/** Puts `text` at the end of `block`: on a line of its own, unless the block is written on one. */
export function lineAtEndOf(file: File, block: Node & { body: Node[] }, text: string): Fix | undefined {
  const last = block.body.at(-1);
  if (!last) {
    if (file.source.getCommentsInside(block).length > 0) return undefined;
    const outer = indentationOf(file, block);
    const lines = ["{", outer + (outer.includes("\t") ? "\t" : "  ") + text, `${outer}}`];
    return (fixer) => fixer.replaceText(block, lines.join(lineEndOf(file)));
  }
  if (!endsItsLine(file, last)) {
    const isClosed = file.source.getLastToken(last)?.value === ";";
    return (fixer) => fixer.insertTextAfter(last, `${isClosed ? "" : ";"} ${text}`);
  }
  const at = endOfLine(file, last.loc.end.line);
  return (fixer) => fixer.insertTextAfterRange([at, at], lineEndOf(file) + indentationOf(file, last) + text);
}
