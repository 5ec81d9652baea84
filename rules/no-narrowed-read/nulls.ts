import { ARRAYS, BUFFERED_AMOUNT, CHUNK_TAKERS, type Sender } from "../../src/analysis/platform/index.js";
import { isInReadableListener, isStream, senderOf } from "../../src/analysis/streams/index.js";
import {
  accessOn,
  bodyAround,
  closest,
  consumerOf,
  guardsOf,
  isLoop,
  isTested,
  lastName,
  mentions,
  passedTo,
  receiverOf,
  type Call,
  type File,
  type Node,
} from "../../src/analysis/syntax/index.js";
import { calleeOf, externalName, ingredientsOf, isOfType, readsIn } from "../../src/analysis/values/index.js";
import { endTestOf } from "./narrowings.js";
import type { Sighting } from "./trail.js";

/** Whether `read` is a Node stream's, and nothing shows that data is ready for it. */
export function mayGiveNull(file: File, read: Call): boolean {
  const receiver = receiverOf(read);
  if (lastName(read.callee) !== "read" || !receiver || isKnownReady(file, read)) return false;
  return isInReadableListener(file, read) || isStream(file, receiver);
}

function isKnownReady(file: File, read: Call): boolean {
  const loop = closest(read, isLoop);
  const loopTest = loop && loop.type !== "DoWhileStatement" && "test" in loop ? loop.test : null;
  const tests = [...guardsOf(read).map(({ test }) => test), ...(loopTest ? [loopTest] : [])];
  return tests
    .flatMap((test) => ingredientsOf(file, test, bodyAround(read)))
    .some((test) => readsIn(file, test).some((one) => lastName(one) === BUFFERED_AMOUNT));
}

const OVER_THE_NETWORK: ReadonlySet<Sender> = new Set(["requests", "sockets", "replies", "given-addresses"]);

/** Null is ordinary in a `"readable"` listener, and from a network stream that nothing has waited for. */
export function isOftenNull(file: File, read: Call): boolean {
  if (isInReadableListener(file, read)) return true;
  const receiver = receiverOf(read);
  if (!receiver || consumerOf(read).type === "AwaitExpression" || mentions(file, /["'`]readable["'`]/)) return false;
  return OVER_THE_NETWORK.has(senderOf(file, receiver));
}

/** A use that cannot take null, of a read in a `"readable"` listener that nothing tests or converts. */
export function untestedUseOf(file: File, read: Call, trail: readonly Sighting[]): Node | undefined {
  if (!isInReadableListener(file, read) || !mayGiveNull(file, read)) return undefined;
  const isHandled = ({ node, narrowing }: Sighting): boolean =>
    narrowing !== undefined || endTestOf(file, node) !== undefined || isExamined(node);
  if (trail.some(isHandled)) return undefined;
  return trail.map(({ node }) => useAsChunk(file, node)).find(Boolean);
}

/** Whether an operator or a predicate looks at `value` as a whole, as `?? ""` and `Buffer.isBuffer` do. */
function isExamined(value: Node): boolean {
  const consumer = consumerOf(value);
  if (consumer.type === "CallExpression") return isTested(consumer);
  return (
    consumer.type === "LogicalExpression" || consumer.type === "BinaryExpression" || consumer.type === "UnaryExpression"
  );
}

function useAsChunk(file: File, value: Node): Node | undefined {
  const access = accessOn(value);
  if (access) return access.optional ? undefined : access;
  const consumer = consumerOf(value);
  const call = passedTo(consumer.type === "ArrayExpression" ? consumer : value)?.call;
  if (call?.type !== "CallExpression" || calleeOf(file, call)) return undefined;
  const name = lastName(call.callee);
  // A stream's `push` takes null for its end, but a list keeps it.
  const isKept = name === "push" && isOfType(file, receiverOf(call) ?? call, ARRAYS);
  return isKept || CHUNK_TAKERS.has(name) || CHUNK_TAKERS.has(externalName(file, call.callee)) ? call : undefined;
}
