import {
  BUFFER_ALLOCATORS,
  BUFFER_FILLERS,
  CONTENT_TESTS,
  COUNT_OF_FILLER,
  isDataSinkName,
  VIEW_TYPES,
} from "../../src/analysis/platform/index.js";
import { isFileSize, isInvocation } from "../../src/analysis/streams/index.js";
import {
  accessOn,
  bodyAround,
  callsNamed,
  canReach,
  comparisonOf,
  consumerOf,
  contains,
  isFunction,
  isNullish,
  isTested,
  lastName,
  methodCallOn,
  passedTo,
  variableOf,
  wrapped,
  type Call,
  type File,
  type FunctionNode,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  calleeOf,
  constantOf,
  externalName,
  functionReturning,
  isRawBuffer,
  occurrencesWithin,
  optionOf,
  originsOf,
  parameterAt,
  placeOf,
} from "../../src/analysis/values/index.js";

/** A read whose count says nothing to the code that goes on to use the whole buffer. */
export interface ShortRead {
  readonly read: Call;
  readonly buffer: Node;
  readonly use: Node;
}

/** Each use that is looked at costs a search of the function. */
const MAX_USES = 32;

export function shortReadsOf(file: File): ShortRead[] {
  return callsNamed(file, BUFFER_FILLERS).flatMap((read) => {
    const buffer = bufferFilledBy(file, read);
    const counts = buffer && countsOf(file, read);
    if (!buffer || !counts?.every((count) => asksOnlyForEnd(file, count))) return [];
    const use = usesAfter(file, read, buffer).find((one) => takesWhole(file, one));
    return use ? { read, buffer, use } : [];
  });
}

/** The buffer in `fs.read(fd, buffer)` or `handle.read(buffer)`, if a read can well fall short of its size. */
function bufferFilledBy(file: File, read: Call): Node | undefined {
  const argument = read.arguments[externalName(file, read.callee).startsWith("fs.") ? 1 : 0];
  const buffer = argument && (optionOf(file, argument, "buffer") ?? argument);
  if (!buffer || !placeOf(file, buffer) || calleeOf(file, read)) return undefined;
  const mayBeTooLarge = (origin: Node): boolean => {
    const size = allocatedSize(file, origin);
    return size !== undefined && constantOf(file, size) !== 1 && !isFileSize(file, size);
  };
  return originsOf(file, buffer).every(mayBeTooLarge) ? buffer : undefined;
}

function allocatedSize(file: File, origin: Node): Node | undefined {
  if (!isInvocation(origin)) return undefined;
  const maker = externalName(file, origin.callee);
  const [size] = origin.arguments;
  return size && (BUFFER_ALLOCATORS.has(maker) || (VIEW_TYPES.has(maker) && !isRawBuffer(file, size)))
    ? size
    : undefined;
}

function callbackOf(read: Call): FunctionNode | undefined {
  const last = read.arguments.at(-1);
  return last && isFunction(last) ? last : undefined;
}

/** The expressions that hold a read's count; nothing if it goes where it cannot be followed. */
function countsOf(file: File, read: Call): Node[] | undefined {
  const callback = callbackOf(read);
  if (callback) return usesOfBinding(file, parameterAt(callback, 1));
  const consumer = consumerOf(read);
  if (consumer.type === "AwaitExpression") return holdersOf(file, consumer);
  return lastName(read.callee) === "readSync" ? holdersOf(file, read) : undefined;
}

function holdersOf(file: File, result: Node): Node[] {
  const consumer = consumerOf(result);
  if (consumer.type === "ExpressionStatement") return [];
  if (consumer.type === "AssignmentExpression" && consumer.operator === "=" && consumer.left.type === "Identifier")
    return [...holdersOf(file, consumer), ...usesOfBinding(file, consumer.left)];
  if (consumer.type !== "VariableDeclarator") return [countIn(result)];
  if (consumer.id.type !== "ObjectPattern") return usesOfBinding(file, consumer.id);
  const taken = consumer.id.properties.filter(
    (one) => one.type === "RestElement" || lastName(one.key) === COUNT_OF_FILLER,
  );
  return taken.flatMap((one) => (one.type === "Property" ? usesOfBinding(file, one.value) : one));
}

function usesOfBinding(file: File, binding: Node | undefined): Node[] {
  if (!binding) return [];
  const references = variableOf(file, binding)?.references;
  return references?.filter((one) => one.isRead()).map(({ identifier }) => countIn(identifier)) ?? [binding];
}

/** A file handle gives its count inside an object. */
function countIn(result: Node): Node {
  const access = accessOn(result);
  return access && lastName(access) === COUNT_OF_FILLER ? access : result;
}

/** `count > 0` tells that something came, where `count < wanted` would tell that not all did. */
function asksOnlyForEnd(file: File, count: Node): boolean {
  const other = comparisonOf(count)?.other;
  if (!other) return isTested(count);
  const bound = constantOf(file, other);
  return isNullish(other) || bound === 0 || bound === -1;
}

function usesAfter(file: File, read: Call, buffer: Node): Node[] {
  const callback = callbackOf(read);
  const place = placeOf(file, buffer);
  if (callback) return [...occurrencesWithin(file, place, callback), ...usesOfBinding(file, parameterAt(callback, 2))];
  const uses = occurrencesWithin(file, place, bodyAround(read)).slice(0, MAX_USES);
  return uses.filter((use) => !contains(read, use) && canReach(file, read, use));
}

/** Whether all of a buffer becomes data. Looking at its first bytes, or comparing it with a signature, is not that. */
function takesWhole(file: File, use: Node): boolean {
  const method = methodCallOn(use);
  if (method)
    return lastName(method.callee) === "toString" && method.arguments.length < 3 && !isOnlyExamined(file, method);
  const call = passedTo(use)?.call;
  // Further arguments may say how much of it counts, and an unknown function may want only a header.
  if (call)
    return (
      call.arguments.at(-1) === wrapped(use) && isDataSinkName(lastName(call.callee)) && !isOnlyExamined(file, call)
    );
  const { type } = consumerOf(use);
  const isHandedOut = functionReturning(use) !== undefined || type === "YieldExpression";
  return isHandedOut || type === "SpreadElement" || type === "ArrayExpression" || type === "ForOfStatement";
}

function isOnlyExamined(file: File, value: Node): boolean {
  const consumer = consumerOf(value);
  const uses = consumer.type === "VariableDeclarator" ? usesOfBinding(file, consumer.id) : [value];
  return uses.every((use) => {
    const call = methodCallOn(use) ?? passedTo(use)?.call;
    return comparisonOf(use) !== undefined || (call !== undefined && CONTENT_TESTS.has(lastName(call.callee)));
  });
}
