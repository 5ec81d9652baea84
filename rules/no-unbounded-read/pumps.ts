import { isChainLink } from "../../src/analysis/flow/index.js";
import {
  ARRAYS,
  DATA_EVENTS,
  isChunkName,
  LINE_READERS,
  setOf,
  UNIT_READERS,
} from "../../src/analysis/platform/index.js";
import { dataListenersOf, isStream } from "../../src/analysis/streams/index.js";
import {
  bodyAround,
  callsNamed,
  closest,
  consumerOf,
  contains,
  isFunction,
  isLoop,
  lastName,
  methodCallOn,
  nodesOf,
  passedTo,
  receiverOf,
  remembered,
  unwrap,
  within,
  type Call,
  type File,
  type FunctionNode,
  type Node,
  type NodeOf,
} from "../../src/analysis/syntax/index.js";
import {
  calleeOf,
  constantOf,
  declaredTypeOf,
  extendsOneOf,
  externalName,
  functionOf,
  isAlways,
  isOfType,
  isUnresolved,
  mentionsOf,
  originsOf,
  present,
  regionsRunBy,
  typeOf,
} from "../../src/analysis/values/index.js";

/** Code that runs once for each piece of an input. */
export interface Pump {
  /** The loop or function. */
  readonly region: Node;
  /** The reads, or the bindings that receive each piece. */
  readonly inputs: readonly Node[];
  readonly source: Node;
  /** A `return` ends a loop or a recursion, but a handler is called again. */
  readonly isHandler: boolean;
}

const BYTES_OR_TEXT = setOf("Buffer Uint8Array string ArrayBuffer");

export function* pumpsOf(file: File, readers: readonly string[]): Iterable<Pump> {
  for (const loop of nodesOf(file, "ForOfStatement")) {
    if (loop.await && yieldsChunks(file, loop))
      yield { region: loop, inputs: [loop.left], source: loop.right, isHandler: false };
  }
  const readableHandlers = new Set<Node>();
  for (const { call, event, handler } of dataListenersOf(file)) {
    const source = receiverOf(call);
    const inputs =
      event === "readable"
        ? within(file, handler, "CallExpression").filter((read) => lastName(read.callee) === "read")
        : handler.params.slice(0, 1);
    if (event === "readable") readableHandlers.add(handler);
    if (source) yield { region: handler, inputs, source, isHandler: true };
  }
  for (const read of callsNamed(file, [...LINE_READERS, ...UNIT_READERS, ...readers])) {
    const isNamedReader = readers.includes(lastName(read.callee));
    const pump = !readableHandlers.has(bodyAround(read)) && pumpAround(file, read);
    if (pump && (isNamedReader || readsFromOutside(file, read))) yield pump;
  }
}

function yieldsChunks(file: File, { left, right }: NodeOf<"ForOfStatement">): boolean {
  const declared = declaredTypeOf(file, right);
  if (isAlways(declared, (type) => extendsOneOf(type, ARRAYS))) return false;
  if (isGeneratedFromMemory(file, right)) return false;
  if (isStream(file, right)) return true;
  const binding = left.type === "VariableDeclaration" ? left.declarations[0].id : left;
  const element = binding.type === "Identifier" ? present(typeOf(file, binding)) : [];
  const isBytes = element.some(({ name }) => BYTES_OR_TEXT.has(name) && name !== "string");
  // Strings may be names or ids as well as chunks, so there the variable's name decides.
  const mayBeChunk = element.every((type) => isUnresolved(type) || BYTES_OR_TEXT.has(type.name));
  const isText =
    isAlways(declared, ({ name }) => name === "AsyncIterable") && isAlways(element, ({ name }) => name === "string");
  const inner = unwrap(right);
  const wrapsStream = inner.type === "CallExpression" && inner.arguments.some((argument) => isStream(file, argument));
  return (
    (isBytes || isText || (mayBeChunk && (wrapsStream || isChunkName(lastName(binding))))) &&
    !isOfType(file, right, ARRAYS)
  );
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
const takesInput = remembered((file, generator: FunctionNode): boolean => {
  const delegated = [
    ...within(file, generator, "ForOfStatement").flatMap((loop) => (loop.await ? loop.right : [])),
    ...within(file, generator, "YieldExpression").flatMap(({ delegate, argument }) => (delegate && argument) || []),
  ];
  return (
    within(file, generator, "AwaitExpression").some((wait) => closest(wait, isLoop)) ||
    delegated.some((source) => !isGeneratedFromMemory(file, source))
  );
}, false);

function pumpAround(file: File, read: Call): Pump | undefined {
  const source = receiverOf(read) ?? read.callee;
  const body = bodyAround(read);
  const loop = closest(read, isLoop);
  if (loop && contains(body, loop)) {
    // A `for…of` runs once for each of something that is already in memory.
    return "right" in loop ? undefined : { region: loop, inputs: [read], source, isHandler: false };
  }
  const link = methodCallOn(read);
  const callback = isChainLink(link) && link.arguments[0] ? functionOf(file, link.arguments[0]) : undefined;
  const recursive = [callback, body].find(
    (one) =>
      one && isFunction(one) && mentionsOf(file, one).some((mention) => mention !== one && contains(one, mention)),
  );
  if (!recursive || (!callback && consumerOf(read).type !== "AwaitExpression")) return undefined;
  return { region: recursive, inputs: [read, ...(callback?.params.slice(0, 1) ?? [])], source, isHandler: false };
}

/** Whether a read takes input of unknown size, as opposed to stepping through memory. */
const readsFromOutside = remembered((file, read: Call): boolean => {
  const callee = calleeOf(file, read);
  if (callee) {
    const inner = regionsRunBy(file, callee).flatMap((region) => within(file, region, "CallExpression"));
    return (
      callee.async ||
      inner.some(
        (call) =>
          externalName(file, call.callee) === "fs.readSync" ||
          (UNIT_READERS.has(lastName(call.callee)) && readsFromOutside(file, call)),
      )
    );
  }
  if (LINE_READERS.has(lastName(read.callee))) return true;
  const receiver = receiverOf(read);
  if (consumerOf(read).type === "AwaitExpression" || isChainLink(methodCallOn(read)))
    return receiver !== undefined && read.arguments.length <= 1;
  if (!receiver || read.arguments.length > 0) return false;
  // Node's own `read()` takes only what is already buffered.
  return isAlways(declaredTypeOf(file, read), ({ name }) => name === "number");
}, false);

/** `stream.on("data", list.push.bind(list))`, a handler that does nothing but keep. */
export function* boundPushes(file: File): Iterable<{ pump: Pump; store: Node }> {
  for (const binding of callsNamed(file, ["bind"])) {
    const [store] = binding.arguments;
    const call = lastName(receiverOf(binding) ?? binding) === "push" && passedTo(binding)?.call;
    const source =
      call &&
      call.type === "CallExpression" &&
      DATA_EVENTS.has(String(constantOf(file, call.arguments[0] as Node))) &&
      receiverOf(call);
    if (source && store && isOfType(file, store, ARRAYS))
      yield { pump: { region: binding, inputs: [], source, isHandler: true }, store };
  }
}
