import { triggersOf } from "../analysis/flow/index.js";
import { guardsAround, isLocalTo, isRunBy, loopAround, type Leak } from "../analysis/obligations/index.js";
import { isLivenessName, ONE_TIME_STARTS } from "../analysis/platform/index.js";
import {
  contains,
  factsOf,
  isFunction,
  lastName,
  missingIn,
  ownNodes,
  precedes,
  within,
  type File,
  type FunctionNode,
  type Node,
} from "../analysis/syntax/index.js";
import {
  hostOf,
  isInConstructor,
  nameOf,
  occurrencesWithin,
  placeOf,
  readsIn,
  writesOf,
} from "../analysis/values/index.js";
import type { Suggestion } from "../edits.js";
import { lineAtEndOf, lineBefore, meansTheSameAt, statementLike } from "./statements.js";

/** The teardown in which a release would end the leak, and take nothing from a component that goes on. */
export function teardownFor(file: File, leak: Leak): FunctionNode | undefined {
  const { span, wayOut, acquisition, evidence } = leak;
  if (span.kind !== "component" || wayOut.kind !== "teardown" || evidence?.kind === "ignored clean-up")
    return undefined;
  const { teardown } = span.component;
  if (!teardown || teardown.generator || isRunBy(file, teardown, acquisition.node)) return undefined;
  // One release cannot reach all that a loop made, nor what is made after the teardown has run.
  const isOutOfReach = span.route.some((step) => loopAround(step) !== undefined || followsWait(file, step));
  return isOutOfReach || isLostOnRestart(file, leak) || !alwaysTearsDown(file, teardown) ? undefined : teardown;
}

function followsWait(file: File, step: Node): boolean {
  const host = hostOf(step);
  if (!isFunction(host)) return false;
  const waits = ownNodes(file, host, "AwaitExpression").some((wait) => precedes(wait, step) || contains(wait, step));
  return waits || triggersOf(file, host).some(({ kind }) => kind === "continuation");
}

/** Whether the component may start again after its teardown, and then not make the thing anew. */
function isLostOnRestart(file: File, { span, acquisition: { node, handle } }: Leak): boolean {
  if (span.kind !== "component") return false;
  const { component, start, route } = span;
  if (component.resumes && (!start || runsOncePerObject(file, start))) return true;
  // An effect's clean-up is followed by the effect's next run.
  const isCleanUpOfRun = start !== undefined && component.teardown !== undefined && contains(start, component.teardown);
  if ((!component.resumes && !isCleanUpOfRun) || (handle && isLocalTo(handle.place, hostOf(node)))) return false;
  const isLazy = handle?.store.type === "AssignmentExpression" && handle.store.operator !== "=";
  return isLazy || route.some((step) => guardsAround(step).length > 0);
}

function runsOncePerObject(file: File, start: Node): boolean {
  return !isFunction(start) || isInConstructor(file, start.body) || ONE_TIME_STARTS.has(nameOf(file, start));
}

/** Whether each call of `teardown` ends its component, unlike one that counts references or takes a flag. */
function alwaysTearsDown(file: File, teardown: FunctionNode): boolean {
  const statements = teardown.body.type === "BlockStatement" ? teardown.body.body : [];
  const guard = livenessGuardOf(file, teardown);
  const returnsEarly = ownNodes(file, teardown, "ReturnStatement", "ThrowStatement").some(
    (exit) => !guard || !contains(guard, exit),
  );
  const decides = (statement: Node): boolean =>
    statement.type === "SwitchStatement" ||
    (statement.type === "IfStatement" && statement !== guard && !testsWhatItUses(file, statement));
  return !returnsEarly && !statements.some(decides);
}

/** The `if (this.disposed) return` with which a teardown starts. */
export function livenessGuardOf(file: File, { body }: FunctionNode): Node | undefined {
  const first = body.type === "BlockStatement" ? body.body[0] : undefined;
  if (first?.type !== "IfStatement" || first.alternate || within(file, first, "ReturnStatement").length === 0)
    return undefined;
  const [fact, another] = factsOf({ test: first.test, holds: true });
  return fact && !another && isLivenessName(lastName(fact.test)) ? first : undefined;
}

/** `if (this.timer) clearTimeout(this.timer)` */
function testsWhatItUses(file: File, { test, consequent }: Node & { test: Node; consequent: Node }): boolean {
  return factsOf({ test, holds: true }).every((fact) => {
    const present = missingIn({ test: fact.test, holds: !fact.holds });
    return present !== undefined && occurrencesWithin(file, placeOf(file, present), consequent).length > 0;
  });
}

/**
 * Writes `code` in `teardown`, as late as it can stand: what the teardown does already may rely on the thing.
 * `parts` are the expressions that `code` repeats.
 */
export function releaseIn<MessageId extends string>(
  file: File,
  { acquisition }: Leak,
  teardown: FunctionNode,
  { code, parts, messageId }: { code: string; parts: readonly Node[]; messageId: MessageId },
): Suggestion<MessageId>[] {
  const { body } = teardown;
  if (body.type !== "BlockStatement" || !parts.every((part) => meansTheSameAt(file, part, body))) return [];
  const writes = parts
    .flatMap((part) => readsIn(file, part))
    .flatMap((read) => placeOf(file, read) ?? [])
    .flatMap((place) => writesOf(file, place));
  // A base class may empty any field.
  const limit = body.body.find(
    (statement) =>
      within(file, statement, "Super").length > 0 || writes.some(({ node }) => isRunBy(file, statement, node)),
  );
  // Before a wait the work may still need the thing, and after it the handle may be that of a new start.
  if (teardown.async || (limit && limit === livenessGuardOf(file, teardown))) return [];
  const text = statementLike(file, acquisition.node, code);
  const fix = limit ? lineBefore(file, limit, text) : lineAtEndOf(file, body, text);
  return fix ? [{ messageId, data: { text }, fix }] : [];
}
