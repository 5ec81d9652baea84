import { isChainLink } from "../flow/index.js";
import {
  ARRAYS,
  CHUNK_TYPES,
  isChunkName,
  isFeedName,
  isLineName,
  isParseName,
  isTextName,
  LINE_READERS,
  LINE_SPLITTERS,
  UNIT_READERS,
} from "../platform/index.js";
import {
  bodyAround,
  callsNamed,
  closest,
  consumerOf,
  contains,
  FUNCTIONS,
  isFunction,
  isLoop,
  lastName,
  methodCallOn,
  nodesOf,
  receiverOf,
  remembered,
  unwrap,
  within,
  type Call,
  type File,
  type FunctionNode,
  type Node,
  type NodeOf,
} from "../syntax/index.js";
import {
  calleeOf,
  declaredTypeOf,
  extendsOneOf,
  externalName,
  functionOf,
  functionReturning,
  isAlways,
  isOfType,
  isUnresolved,
  mentionsOf,
  nameOf,
  originsOf,
  parameterAt,
  present,
  regionsRunBy,
  typeOf,
} from "../values/index.js";
import { senderOf } from "./senders.js";
import { dataListenersOf, isInReadableListener, isStream } from "./streams.js";
import { delegatesOf, isStreamHook, stageName, upstreamOf } from "./upstream.js";

/** Code that runs once for each piece of an input. */
export interface Pump {
  /**
   * A `return` ends a `loop`, which may be a recursion. The others are called again: a `listener` by its emitter, a
   * `hook` by the stream that it implements, and a `parser` by whoever feeds it.
   */
  readonly kind: "loop" | "listener" | "hook" | "parser";
  /** The loop or function. */
  readonly region: Node;
  /** The reads, or the bindings that receive each piece. */
  readonly inputs: readonly Node[];
  readonly source: Node;
  /** What a listener listens to. */
  readonly event?: string;
}

/** Every pump of the file. `readers` names further functions that read one piece. */
export function pumpsOf(file: File, readers: readonly string[]): Pump[] {
  const listeners = listenersOf(file);
  const handlers = new Set(listeners.map(({ region }) => region));
  const pullers = callsNamed(file, [...LINE_READERS, ...UNIT_READERS, ...readers]).flatMap((read) => {
    const pump = !isInReadableListener(file, read) && pumpAround(file, read);
    return pump && (readers.includes(lastName(read.callee)) || readsFromOutside(file, read)) ? pump : [];
  });
  const fed = nodesOf(file, ...FUNCTIONS).flatMap((method) => (!handlers.has(method) && fedPump(file, method)) || []);
  return [...streamLoopsOf(file), ...listeners, ...pullers, ...fed];
}

/** Whether each piece of a pump's input is one line. */
export function takesLines(file: File, { kind, inputs, source, event }: Pump): boolean {
  if (kind !== "loop") return event === "line";
  const isLine = (input: Node): boolean =>
    input.type === "CallExpression" ? LINE_READERS.has(lastName(input.callee)) : isLineName(lastName(input));
  return inputs.some(isLine) || splitsLines(file, source);
}

/** Whether `source` comes from `node:readline`, which holds a line until it ends. */
export function splitsLines(file: File, source: Node): boolean {
  return upstreamOf(file, source).some(
    (stage) => stage.type === "CallExpression" && LINE_SPLITTERS.has(stageName(stage)),
  );
}

function listenersOf(file: File): Pump[] {
  return dataListenersOf(file).flatMap(({ call, event, handler }) => {
    const source = receiverOf(call);
    const reads = (): Node[] =>
      within(file, handler, "CallExpression").filter(({ callee }) => lastName(callee) === "read");
    const inputs = event === "readable" ? reads() : handler.params.slice(0, 1);
    return source ? { kind: "listener", region: handler, inputs, source, event } : [];
  });
}

function fedPump(file: File, region: FunctionNode): Pump | undefined {
  const chunk = parameterAt(region, 0);
  if (chunk?.type !== "Identifier") return undefined;
  const kind = isStreamHook(file, region) ? "hook" : isFedChunks(file, region, chunk) && "parser";
  return kind ? { kind, region, inputs: [chunk], source: chunk } : undefined;
}

function isFedChunks(file: File, method: FunctionNode, chunk: NodeOf<"Identifier">): boolean {
  const name = nameOf(file, method);
  const mayBeFed = isParseName(name) || functionReturning(method) !== undefined;
  const isNamedSo =
    isFeedName(name) || (isChunkName(chunk.name) && !isLineName(chunk.name)) || (mayBeFed && isTextName(chunk.name));
  if (!mayBeFed && !isNamedSo) return false;
  const types = present(declaredTypeOf(file, chunk));
  if (types.some((type) => CHUNK_TYPES.has(type.name))) return true;
  return isNamedSo && types.every((type) => isUnresolved(type) || type.name === "string");
}

function streamLoopsOf(file: File): Pump[] {
  return nodesOf(file, "ForOfStatement").flatMap((loop) => {
    const binding = loop.left.type === "VariableDeclaration" ? loop.left.declarations[0].id : loop.left;
    return loop.await && yieldsChunks(file, loop, binding)
      ? { kind: "loop", region: loop, inputs: [binding], source: loop.right }
      : [];
  });
}

function yieldsChunks(file: File, { right }: NodeOf<"ForOfStatement">, binding: Node): boolean {
  const declared = declaredTypeOf(file, right);
  if (isAlways(declared, (type) => extendsOneOf(type, ARRAYS)) || isGeneratedFromMemory(file, right)) return false;
  if (isStream(file, right)) return true;
  const element = binding.type === "Identifier" ? present(typeOf(file, binding)) : [];
  const isBytes = element.some(({ name }) => CHUNK_TYPES.has(name));
  const isText =
    isAlways(declared, ({ name }) => name === "AsyncIterable") && isAlways(element, ({ name }) => name === "string");
  // Strings may be names or ids as well as chunks, so there the variable's name decides.
  const mayBeChunk = element.every((type) => isUnresolved(type) || type.name === "string");
  const inner = unwrap(right);
  const wrapsStream = inner.type === "CallExpression" && inner.arguments.some((argument) => isStream(file, argument));
  const seemsChunk =
    mayBeChunk && (wrapsStream || isChunkName(lastName(binding)) || senderOf(file, right) !== "unknown");
  return (isBytes || isText || seemsChunk) && !isOfType(file, right, ARRAYS);
}

/** Whether `source` is one of the file's own generators, which itself reads nothing from outside. */
const isGeneratedFromMemory = remembered(
  (file, source: Node): boolean =>
    originsOf(file, source).every((origin) => {
      const generator = origin.type === "CallExpression" && calleeOf(file, origin);
      return !!generator && generator.generator && !takesInput(file, generator);
    }),
  false,
);

// A generator that only leads back to itself takes none.
const takesInput = remembered(
  (file, generator: FunctionNode): boolean =>
    within(file, generator, "AwaitExpression").some((wait) => closest(wait, isLoop)) ||
    delegatesOf(file, generator).some((source) => !isGeneratedFromMemory(file, source)),
  false,
);

function pumpAround(file: File, read: Call): Pump | undefined {
  const source = receiverOf(read) ?? read.callee;
  const body = bodyAround(read);
  const loop = closest(read, isLoop);
  if (loop && contains(body, loop)) {
    // A `for…of` runs once for each of something that is already in memory.
    return "right" in loop ? undefined : { kind: "loop", region: loop, inputs: [read], source };
  }
  const link = methodCallOn(read);
  const callback = isChainLink(link) && link.arguments[0] ? functionOf(file, link.arguments[0]) : undefined;
  const recursive = [callback, body].find(
    (one) =>
      one && isFunction(one) && mentionsOf(file, one).some((mention) => mention !== one && contains(one, mention)),
  );
  if (!recursive || (!callback && consumerOf(read).type !== "AwaitExpression")) return undefined;
  return { kind: "loop", region: recursive, inputs: [read, ...(callback?.params.slice(0, 1) ?? [])], source };
}

/** Whether a read takes input of unknown size, as opposed to stepping through memory. */
const readsFromOutside = remembered((file, read: Call): boolean => {
  const callee = calleeOf(file, read);
  if (callee) {
    const readsItself = (call: Call): boolean =>
      externalName(file, call.callee) === "fs.readSync" ||
      (UNIT_READERS.has(lastName(call.callee)) && readsFromOutside(file, call));
    const calls = regionsRunBy(file, callee).flatMap((region) => within(file, region, "CallExpression"));
    return callee.async || calls.some(readsItself);
  }
  if (LINE_READERS.has(lastName(read.callee))) return true;
  const receiver = receiverOf(read);
  if (consumerOf(read).type === "AwaitExpression" || isChainLink(methodCallOn(read)))
    return receiver !== undefined && read.arguments.length <= 1;
  if (!receiver || read.arguments.length > 0) return false;
  // Node's own `read()` takes only what is already buffered.
  return isAlways(declaredTypeOf(file, read), ({ name }) => name === "number");
}, false);
