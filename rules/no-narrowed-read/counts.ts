import { BUFFER_ALLOCATORS, BUFFER_FILLERS, COUNT_OF_FILLER, VIEW_TYPES } from "../../src/analysis/platform/index.js";
import { isFileSize } from "../../src/analysis/streams/index.js";
import {
  accessOn,
  bodyAround,
  callsNamed,
  canReach,
  comparisonOf,
  consumerOf,
  contains,
  functionTaking,
  isFunction,
  isInvocation,
  isNullish,
  isTested,
  lastName,
  readsOfBinding,
  takenFrom,
  variableOf,
  type Call,
  type File,
  type FunctionNode,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  calleeOf,
  constantOf,
  externalName,
  isRawBuffer,
  occurrencesWithin,
  optionOf,
  originsOf,
  parameterAt,
  placeOf,
} from "../../src/analysis/values/index.js";
import { isGivenAway, takesWhole } from "./whole-uses.js";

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
    const owner = buffer && ownerOf(file, read, buffer);
    if (!buffer || !owner || !countsOf(file, read)?.every((count) => asksOnlyForEnd(file, count))) return [];
    // A caller that gets its own buffer back has learned nothing false.
    const use = usesAfter(file, read, buffer).find(
      (one) => takesWhole(file, one) || (owner === "reader" && isGivenAway(file, one)),
    );
    return use ? { read, buffer, use } : [];
  });
}

/** The second argument of `fs.read(fd, buffer)`, or the first of `handle.read(buffer)`. */
function bufferFilledBy(file: File, read: Call): Node | undefined {
  const argument = read.arguments[isOfNode(file, read) ? 1 : 0];
  return argument && !calleeOf(file, read) ? (optionOf(file, argument, "buffer") ?? argument) : undefined;
}

function isOfNode(file: File, read: Call): boolean {
  return externalName(file, read.callee).startsWith("fs.");
}

/** Who made the buffer; nothing if it is none, or if a read cannot well fall short of its size. */
function ownerOf(file: File, read: Call, buffer: Node): "reader" | "caller" | undefined {
  const mayBeTooLarge = (origin: Node): boolean => {
    const size = allocatedSize(file, origin);
    return size !== undefined && constantOf(file, size) !== 1 && !isFileSize(file, size);
  };
  if (originsOf(file, buffer).every(mayBeTooLarge)) return "reader";
  // Another library's `read` may be given bytes to parse.
  return isOfNode(file, read) && functionTaking(variableOf(file, buffer)) ? "caller" : undefined;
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
  return binding.type === "Identifier" ? readsOfBinding(file, binding).slice(0, MAX_USES).map(countIn) : [binding];
}

/** A file handle gives its count inside an object. */
function countIn(result: Node): Node {
  const access = accessOn(result);
  return access && lastName(access) === COUNT_OF_FILLER ? access : result;
}

/** `count > 0` tells that something came, where `count < wanted` would tell that not all did. */
function asksOnlyForEnd(file: File, count: Node): boolean {
  const comparison = comparisonOf(count);
  if (!comparison) return isTested(count);
  const { operator, other } = comparison;
  const bound = constantOf(file, other);
  return isNullish(other) || bound === 0 || bound === -1 || (bound === 1 && (operator === "<" || operator === ">="));
}

function usesAfter(file: File, read: Call, buffer: Node): Node[] {
  const callback = callbackOf(read);
  const place = placeOf(file, buffer);
  if (callback) return [...occurrencesWithin(file, place, callback), ...usesOfBinding(file, parameterAt(callback, 2))];
  const uses = occurrencesWithin(file, place, bodyAround(read)).slice(0, MAX_USES);
  const later = uses.filter((use) => !contains(read, use) && canReach(file, read, use));
  // A file handle gives the buffer back beside the count.
  const holder = consumerOf(consumerOf(read));
  const returned = holder.type === "VariableDeclarator" ? takenFrom(holder.id, "buffer") : undefined;
  return [...later, ...usesOfBinding(file, returned)];
}
