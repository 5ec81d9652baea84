import {
  COMPLETING_OPERATORS,
  ENDLESS_STREAMS,
  FINITE_STREAMS,
  FORM_STREAMS,
  isComponentBoundOperator,
  isLivenessName,
  isOneRequestName,
  isSelfEndingName,
  isSharedObjectGetter,
  isStreamViewName,
  isTeardownNotifierName,
  SELF_ENDING_TYPES,
  STREAM_COMBINERS,
} from "../../src/analysis/platform/index.js";
import {
  isFunction,
  lastName,
  methodCallOn,
  passedTo,
  receiverOf,
  remembered,
  unwrap,
  type Call,
  type File,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  accessibilityOf,
  declaredTypeOf,
  externalName,
  isInstance,
  occurrencesOf,
  placeOf,
  present,
  readsIn,
  resolved,
  writeTo,
  type Place,
} from "../../src/analysis/values/index.js";

/** What a subscription listens to, and what ends that. */
export interface Source {
  /** Absent where the platform keeps the stream going. */
  readonly holder?: Node | undefined;
  readonly end: "never" | "by itself" | "with its owner" | "with its component" | "at its next value" | "unknown";
  /** A `takeUntil` whose notifier never fires. */
  readonly idleNotifier?: Node | undefined;
}

/** A stream is followed through this many pipes, views and combined streams in all. */
const MAX_STEPS = 64;

export function sourceOf(
  file: File,
  written: Node,
  endingOperators: readonly string[],
  steps = { left: MAX_STEPS },
): Source {
  const inner = (node: Node): Source => sourceOf(file, node, endingOperators, steps);
  const value = resolved(file, written);
  if (steps.left-- <= 0) return { end: "unknown" };
  if (value.type === "ConditionalExpression" || value.type === "LogicalExpression") return { end: "unknown" };
  if (value.type !== "CallExpression" || isSharedObjectGetter(lastName(value.callee)))
    return objectSource(file, written);
  const name = lastName(value.callee);
  const receiver = receiverOf(value);
  const [first, second] = value.arguments;
  if (name === "pipe" && receiver)
    return value.arguments.reduce(
      (source, operator) => through(file, source, operator, endingOperators),
      inner(receiver),
    );
  if (receiver && !externalName(file, receiver).startsWith("rxjs")) {
    const source = inner(receiver);
    return isStreamViewName(name) || source.end === "by itself" || source.end === "with its owner"
      ? source
      : { holder: source.holder, end: isOneRequestName(name) && !name.endsWith("$") ? "by itself" : "unknown" };
  }
  if (ENDLESS_STREAMS.has(name) || (name === "timer" && second)) return { end: "never" };
  if (name === "fromEvent" && first) return { holder: first, end: "never" };
  if (!STREAM_COMBINERS.has(name))
    return { end: FINITE_STREAMS.has(name) || isOneRequestName(name) ? "by itself" : "unknown" };
  const parts = first?.type === "ArrayExpression" ? first.elements.flatMap((part) => part ?? []) : value.arguments;
  return parts.map(inner).find(({ end }) => end === "never") ?? { end: "unknown" };
}

function objectSource(file: File, holder: Node): Source {
  const value = resolved(file, holder);
  for (let at = value.type === "MemberExpression" ? value : unwrap(holder); ; at = unwrap(at.object)) {
    const name = lastName(at);
    if (FORM_STREAMS.has(name) || isSelfEndingName(name) || SELF_ENDING_TYPES.has(classNameOf(file, at)))
      return { end: "with its owner" };
    if (at.type !== "MemberExpression") return { holder, end: "never" };
  }
}

/** The class that a field is annotated with, or injected as. */
function classNameOf(file: File, node: Node): string {
  const value = resolved(file, node);
  const token = value.type === "CallExpression" && lastName(value.callee) === "inject" ? value.arguments[0] : undefined;
  return token ? lastName(token) : (present(declaredTypeOf(file, node))[0]?.name ?? "");
}

function through(file: File, source: Source, operator: Node, endingOperators: readonly string[]): Source {
  const call = resolved(file, operator);
  if (call.type !== "CallExpression") return { end: "by itself" };
  const name = lastName(call.callee);
  if (name === "takeWhile" && (source.end === "never" || source.end === "unknown") && testsOnlyAFlag(file, call))
    return { holder: source.holder, end: "at its next value" };
  if (COMPLETING_OPERATORS.has(name) || endingOperators.includes(name)) return { end: "by itself" };
  if (source.end === "by itself" || !isComponentBoundOperator(name)) return source;
  const notifier = name === "takeUntil" ? call.arguments[0] : undefined;
  if (notifier && isNeverFired(file, notifier)) return { ...source, idleNotifier: call };
  const isBound = source.end !== "with its owner" && (!notifier || isTeardownNotifierName(lastName(notifier)));
  return isBound ? { holder: source.holder, end: "with its component" } : { end: "by itself" };
}

/** `takeWhile(() => this.alive)` is not asked again until the source gives another value. */
function testsOnlyAFlag(file: File, { arguments: [predicate] }: Call): boolean {
  return (
    predicate !== undefined &&
    isFunction(predicate) &&
    readsIn(file, predicate.body).some(
      (read) => isLivenessName(lastName(read)) && isInstance(placeOf(file, read)?.parent),
    )
  );
}

/** A subject of the file's own that is only waited on, or completed: `complete` alone does not set `takeUntil` off. */
function isNeverFired(file: File, notifier: Node): boolean {
  const place = placeOf(file, notifier);
  const made = resolved(file, notifier);
  const isSubject = made.type === "NewExpression" && lastName(made.callee).endsWith("Subject");
  if (!place || !isSubject || accessibilityOf(file, place) === "protected") return false;
  return isOnlyWaitedOn(file, place);
}

const isOnlyWaitedOn = remembered((file, subject: Place): boolean => {
  return occurrencesOf(file, subject).every((use) => {
    const call = passedTo(use)?.call ?? methodCallOn(use);
    return call ? ["takeUntil", "complete", "unsubscribe"].includes(lastName(call.callee)) : writeTo(use);
  });
}, false);
