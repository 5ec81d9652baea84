import { isRunBy, type Leak } from "../analysis/obligations/index.js";
import { ONE_TIME_STARTS } from "../analysis/platform/index.js";
import {
  consumerOf,
  isFunction,
  precedes,
  textOf,
  variableNamed,
  variableOf,
  within,
  type File,
  type FunctionNode,
  type Node,
} from "../analysis/syntax/index.js";
import { hostOf, isInConstructor, nameOf, placeOf, thisOf } from "../analysis/values/index.js";
import { indentationOf, lineEndOf, type Suggestion } from "../edits.js";

/** Whether the text of `node` would give the same value if it were written at `site`. */
export function meansTheSameAt(file: File, node: Node, site: Node): boolean {
  if (node.type === "Literal") return true;
  if (node.type === "MemberExpression") return !node.computed && meansTheSameAt(file, node.object, site);
  if (node.type === "ThisExpression") return thisOf(file, site) === placeOf(file, node);
  return node.type === "Identifier" && variableOf(file, node) === variableNamed(file, node.name, site);
}

/** The statement of a block that does nothing but evaluate `node`, and perhaps await or store it. */
function plainStatementOf(node: Node): Node | undefined {
  let at = consumerOf(node);
  if (at.type === "AwaitExpression") at = consumerOf(at);
  if (at.type === "AssignmentExpression" || at.type === "VariableDeclarator") at = at.parent;
  return at.parent?.type === "BlockStatement" &&
    (at.type === "ExpressionStatement" || at.type === "VariableDeclaration")
    ? at
    : undefined;
}

/** Puts the statements between an acquisition and its one release in a `try` block. */
export function tryFinally(file: File, { span, acquisition }: Leak): Suggestion<"useFinally">[] {
  const [release, another] = acquisition.releases;
  if (span.kind !== "call" || span.cleanUp !== "inline" || !release || another || acquisition.transfers?.length)
    return [];
  const [first, last] = [plainStatementOf(acquisition.node), plainStatementOf(release)];
  const block = first?.parent;
  if (!first || last?.type !== "ExpressionStatement" || block?.type !== "BlockStatement" || last.parent !== block)
    return [];
  const between = block.body.filter((statement) => precedes(first, statement) && precedes(statement, last));
  const [from, to] = [first.loc.end.line, last.loc.start.line - 1];
  const isOnOwnLines =
    between.every(({ loc }) => loc.start.line > from && loc.end.line <= to) &&
    block.loc.end.line > last.loc.end.line &&
    !block.body.some((next) => precedes(last, next) && next.loc.start.line === last.loc.end.line);
  if (
    between.length === 0 ||
    !isOnOwnLines ||
    !between.every((statement) => canMoveIntoTry(file, statement, first, last))
  )
    return [];
  const { lines, text } = file.source;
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

function canMoveIntoTry(file: File, statement: Node, first: Node, last: Node): boolean {
  const isUsedOutside = file.source
    .getDeclaredVariables(statement)
    .some(({ references }) =>
      references.some(({ identifier }) => !precedes(first, identifier) || !precedes(identifier, last)),
    );
  const hasMultilineText = within(file, statement, "TemplateLiteral", "Literal").some(
    ({ loc }) => loc.start.line !== loc.end.line,
  );
  // What is returned without a wait may be work that goes on, and that still needs what `finally` would release.
  const returnsWork = within(file, statement, "ReturnStatement").some(
    (exit) =>
      hostOf(exit) === hostOf(first) &&
      exit.argument &&
      exit.argument.type !== "Literal" &&
      exit.argument.type !== "AwaitExpression",
  );
  return !isUsedOutside && !hasMultilineText && !returnsWork;
}

/** The teardown in which a release can be written without changing anything else. */
export function teardownFor(file: File, { span, wayOut, acquisition, evidence }: Leak): FunctionNode | undefined {
  if (span.kind !== "component" || wayOut.kind !== "teardown" || evidence?.kind === "ignored clean-up")
    return undefined;
  const { teardown, resumes } = span.component;
  if (!teardown || isRunBy(file, teardown, acquisition.node)) return undefined;
  // What is made only once would not come back when the object is started again.
  return resumes && span.start && runsOncePerObject(file, span.start) ? undefined : teardown;
}

function runsOncePerObject(file: File, start: Node): boolean {
  return !isFunction(start) || isInConstructor(file, start.body) || ONE_TIME_STARTS.has(nameOf(file, start));
}

/** Writes the statement `text` at the top of `teardown`, if each of `parts` means the same there. */
export function releaseAtTopOf(
  file: File,
  { body }: FunctionNode,
  text: string,
  parts: readonly Node[],
): Suggestion<"addRelease">[] {
  const first = body.type === "BlockStatement" ? body.body[0] : undefined;
  if (
    !first ||
    first.loc.start.line === body.loc.start.line ||
    !parts.every((part) => meansTheSameAt(file, part, first))
  )
    return [];
  const line = `${text}${lineEndOf(file)}${indentationOf(file, first)}`;
  const anchor = file.source.getCommentsBefore(first).find(({ loc }) => loc.start.line > body.loc.start.line) ?? first;
  return [{ messageId: "addRelease", data: { text }, fix: (fixer) => fixer.insertTextBefore(anchor, line) }];
}

/** Writes a release of the handle in the teardown. `statementFor` must do nothing when the handle is empty. */
export function releaseOfHandle(
  file: File,
  leak: Leak,
  statementFor: (handle: string) => string,
): Suggestion<"addRelease">[] {
  const teardown = teardownFor(file, leak);
  const store = leak.acquisition.handle?.store;
  const target = store?.type === "AssignmentExpression" ? store.left : undefined;
  return teardown && target ? releaseAtTopOf(file, teardown, statementFor(textOf(file, target)), [target]) : [];
}

export const SUGGESTION_MESSAGES = {
  useFinally: "Move the release into a `finally` block.",
  addRelease: "Add `{{text}}` to the teardown.",
};
