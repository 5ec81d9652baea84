import { isLogging } from "../analysis/flow/index.js";
import type { Leak } from "../analysis/obligations/index.js";
import {
  consumerOf,
  isNullish,
  passedTo,
  precedes,
  within,
  type File,
  type Node,
  type NodeOf,
} from "../analysis/syntax/index.js";
import { constantOf, hostOf, occurrencesWithin, placeOf, readsIn, writesWithin } from "../analysis/values/index.js";
import { indentationOf, lineEndOf, type Suggestion } from "../edits.js";
import { endOfLine, endsItsLine, firstLineOf, plainStatementOf } from "./statements.js";

/** Puts the statements between an acquisition and its one release in a `try` block. */
export function tryFinally(file: File, leak: Leak): Suggestion<"useFinally">[] {
  const { span, acquisition } = leak;
  const [release, another] = acquisition.releases;
  if (span.kind !== "call" || span.cleanUp !== "inline" || !release || another || acquisition.transfers?.length)
    return [];
  const [first, last] = [plainStatementOf(acquisition.node), plainStatementOf(release)];
  const block = first?.parent;
  if (!first || last?.type !== "ExpressionStatement" || block?.type !== "BlockStatement" || last.parent !== block)
    return [];
  const between = block.body.filter((statement) => precedes(first, statement) && precedes(statement, last));
  const canMove = (statement: Node): boolean =>
    survivesNewBlock(file, statement, first, last) &&
    !preparesRelease(file, statement, last) &&
    !leavesWorkRunning(file, statement, leak);
  return between.length > 0 && between.every(canMove) ? wrapInTry(file, block, first, last) : [];
}

function wrapInTry(file: File, block: Node, first: Node, last: Node): Suggestion<"useFinally">[] {
  const releaseLine = firstLineOf(file, last);
  if (
    releaseLine === undefined ||
    !endsItsLine(file, first) ||
    !endsItsLine(file, last) ||
    hasMultilineText(file, last)
  )
    return [];
  const indentation = indentationOf(file, first);
  const step = indentation.slice(indentationOf(file, block).length) || "  ";
  const indented = (from: number, to: number): string[] =>
    file.source.lines.slice(from - 1, to).map((line) => line && step + line);
  const workLine = first.loc.end.line + 1;
  const text = [
    `${indentation}try {`,
    ...indented(workLine, releaseLine - 1),
    `${indentation}} finally {`,
    ...indented(releaseLine, last.loc.end.line),
    `${indentation}}`,
  ].join(lineEndOf(file));
  const start = file.source.getIndexFromLoc({ line: workLine, column: 0 });
  const end = endOfLine(file, last.loc.end.line);
  return [{ messageId: "useFinally", fix: (fixer) => fixer.replaceTextRange([start, end], text) }];
}

/** Whether `statement` means the same when it is indented, and its scope ends before `last`. */
function survivesNewBlock(file: File, statement: Node, first: Node, last: Node): boolean {
  const isUsedOutside = file.source
    .getDeclaredVariables(statement)
    .some(({ references }) =>
      references.some(({ identifier }) => !precedes(first, identifier) || !precedes(identifier, last)),
    );
  const isDisposedWithScope = statement.type === "VariableDeclaration" && statement.kind.endsWith("using");
  return !isUsedOutside && !isDisposedWithScope && !hasMultilineText(file, statement);
}

function hasMultilineText(file: File, statement: Node): boolean {
  return within(file, statement, "TemplateLiteral", "Literal").some(({ loc }) => loc.start.line !== loc.end.line);
}

/** Whether the release reads what `statement` writes, which a throw would leave unwritten. */
function preparesRelease(file: File, statement: Node, release: Node): boolean {
  return readsIn(file, release).some((read) => writesWithin(file, placeOf(file, read), statement).length > 0);
}

/** Whether an early return may leave work behind that still needs what `finally` would release. */
function leavesWorkRunning(file: File, statement: Node, { acquisition }: Leak): boolean {
  const mayBeWork = ({ argument }: NodeOf<"ReturnStatement">): boolean => {
    if (!argument || isNullish(argument) || constantOf(file, argument) !== undefined) return false;
    // What is waited for is over, unless it was given the handle to keep.
    return (
      argument.type !== "AwaitExpression" ||
      occurrencesWithin(file, acquisition.handle?.place, argument).some((use) => passedTo(use))
    );
  };
  const exits = within(file, statement, "ReturnStatement").filter((exit) => hostOf(exit) === hostOf(acquisition.node));
  if (exits.length === 0) return false;
  const startsWork = within(file, statement, "CallExpression").some((call) => isLeftRunning(call) && !isLogging(call));
  return startsWork || exits.some(mayBeWork);
}

function isLeftRunning(call: Node): boolean {
  const consumer = consumerOf(call);
  return (
    consumer.type === "ExpressionStatement" || (consumer.type === "UnaryExpression" && consumer.operator === "void")
  );
}
