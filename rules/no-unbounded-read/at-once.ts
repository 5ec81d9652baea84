import {
  BINARY_TYPES,
  BODY_READERS,
  DECOMPRESSORS,
  IN_MEMORY_SOURCES,
  isEncoderName,
  SIZE_MEMBERS,
  STRANGERS,
  STREAM_CONSUMERS,
  type Sender,
} from "../../src/analysis/platform/index.js";
import { isStream, senderOf, stageName, upstreamOf } from "../../src/analysis/streams/index.js";
import {
  accessOn,
  callsNamed,
  comparisonOf,
  consumerOf,
  lastName,
  leaves,
  mentions,
  nodesOf,
  passedTo,
  readsOfBinding,
  receiverOf,
  statementOf,
  within,
  type Call,
  type File,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  constantOf,
  externalName,
  isOfType,
  optionOf,
  placeOf,
  readsAfter,
  resolved,
} from "../../src/analysis/values/index.js";

/** A size is tested soon after the read, if at all. */
const MAX_USES = 32;
const SMALLEST_LIMIT = 256;

/** One call that takes a whole input into memory. */
export interface WholeRead {
  readonly node: Call;
  readonly source: Node;
  readonly sender: Sender;
}

/** `text(request)`, `request.toArray()` and `Array.fromAsync(request)`, where a stranger sends the stream. */
export function consumptionsOf(file: File): WholeRead[] {
  const candidates = mentions(file, /stream\/consumers/)
    ? nodesOf(file, "CallExpression")
    : callsNamed(file, ["toArray", "fromAsync"]);
  return candidates.flatMap((node) => {
    const source = streamConsumedBy(file, node);
    return source && STRANGERS.has(senderOf(file, source)) ? { node, source, sender: senderOf(file, source) } : [];
  });
}

function streamConsumedBy(file: File, call: Call): Node | undefined {
  const [module, name = ""] = externalName(file, call.callee).split(".");
  const [first] = call.arguments;
  if (module === "stream/consumers" && STREAM_CONSUMERS.has(name)) return first;
  const isCollected = module === "Array" && name === "fromAsync";
  const source = isCollected ? first : lastName(call.callee) === "toArray" && !first ? receiverOf(call) : undefined;
  return source && isStream(file, source) ? source : undefined;
}

/** Calls of `node:zlib` that unpack a buffer, and surely have no `maxOutputLength`. */
export function decompressionsOf(file: File): WholeRead[] {
  if (!mentions(file, /zlib/)) return [];
  return nodesOf(file, "CallExpression").flatMap((node) => {
    const [source] = node.arguments;
    if (!source || !isDecompression(file, node.callee) || isPackedHere(file, source)) return [];
    const takesCallback = externalName(file, node.callee) !== "" && !externalName(file, node.callee).endsWith("Sync");
    const options = node.arguments.slice(1, takesCallback ? -1 : undefined).at(0);
    if (options && mayCapOutput(file, options)) return [];
    return { node, source, sender: senderOf(file, source) };
  });
}

function mayCapOutput(file: File, options: Node): boolean {
  const cap = optionOf(file, options, "maxOutputLength");
  return cap === undefined || (cap !== null && lastName(cap) !== "Infinity");
}

function isDecompression(file: File, callee: Node): boolean {
  const value = resolved(file, callee);
  const promisified = value.type === "CallExpression" && lastName(value.callee) === "promisify" && value.arguments[0];
  const [module, name = ""] = externalName(file, promisified || callee).split(".");
  return module === "zlib" && DECOMPRESSORS.has(name.replace("Sync", ""));
}

/** Data that is written out in the source, or that the file has just compressed. */
function isPackedHere(file: File, data: Node): boolean {
  return upstreamOf(file, data).some(
    (stage) =>
      typeof constantOf(file, stage) === "string" ||
      (stage.type === "CallExpression" && isEncoderName(stageName(stage))),
  );
}

/** Bodies that are refused for their size, but only after `text()` or its like has read them. */
export function lateTestsOf(file: File): (WholeRead & { test: Node })[] {
  return callsNamed(file, BODY_READERS).flatMap((node) => {
    const source = receiverOf(node);
    const body = consumerOf(node);
    if (!source || node.arguments.length > 0 || body.type !== "AwaitExpression") return [];
    const test = refusalOf(file, body);
    if (!test || isOfType(file, source, IN_MEMORY_SOURCES)) return [];
    const sender = senderOf(file, source);
    return HAVE_BODIES.has(sender) ? { node, source, sender, test } : [];
  });
}

/** A file or an upload has a `text()` too, but its size is known, or it is in memory, before that is called. */
const HAVE_BODIES: ReadonlySet<Sender> = new Set(["requests", "replies", "given-addresses"]);

/** The test that gives up on `value` for being too large, followed through variables and conversions to bytes. */
function refusalOf(file: File, value: Node): Node | undefined {
  const values = new Set([value]);
  for (const one of values) {
    const call = passedTo(one)?.call;
    const size = sizeOf(file, one);
    const test = size && usesOfValue(file, size).find((use) => refuses(file, use, values));
    if (test) return test;
    if (call && !size && isOfType(file, call, BINARY_TYPES)) values.add(call);
    if (values.size < MAX_USES) for (const use of usesOfValue(file, one)) values.add(use);
  }
  return undefined;
}

function sizeOf(file: File, value: Node): Node | undefined {
  const call = passedTo(value)?.call;
  if (call) return externalName(file, call.callee) === "Buffer.byteLength" ? call : undefined;
  return SIZE_MEMBERS.has(lastName(consumerOf(value))) ? accessOn(value) : undefined;
}

/** `value`, or the first reads of the variable that it is stored in. */
function usesOfValue(file: File, value: Node): readonly Node[] {
  const consumer = consumerOf(value);
  if (consumer.type === "VariableDeclarator") return readsOfBinding(file, consumer.id).slice(0, MAX_USES);
  const place = consumer.type === "AssignmentExpression" && placeOf(file, consumer.left);
  return place ? readsAfter(file, consumer, place).slice(0, MAX_USES) : [value];
}

function refuses(file: File, size: Node, bodies: ReadonlySet<Node>): boolean {
  const comparison = comparisonOf(size);
  const branch = statementOf(size);
  if (!comparison?.operator.startsWith(">") || branch.type !== "IfStatement" || !leaves(branch.consequent))
    return false;
  const bound = constantOf(file, comparison.other);
  // A small bound asks whether there is anything, and a branch that uses the body has not refused it.
  const usesBody = within(file, branch.consequent, "Identifier").some(
    (use) => bodies.has(use) && !SIZE_MEMBERS.has(lastName(consumerOf(use))),
  );
  return !(typeof bound === "number" && bound < SMALLEST_LIMIT) && !usesBody;
}
