import {
  BINARY_TYPES,
  FED_STREAMS,
  INPUT_METHODS,
  isDecompressorName,
  isEncoderName,
  isInputMemberName,
  PIPE_METHODS,
  STREAM_HOOK_OPTIONS,
  STREAM_HOOKS,
} from "../platform/index.js";
import {
  functionTaking,
  groupBy,
  isFunction,
  isInvocation,
  lastName,
  methodCallOn,
  nodesOf,
  passedTo,
  perFile,
  receiverOf,
  remembered,
  variableOf,
  within,
  type Call,
  type File,
  type FunctionNode,
  type Invocation,
  type Node,
  type Variable,
} from "../syntax/index.js";
import {
  argumentFor,
  branchesOf,
  calleeOf,
  callSitesOf,
  externalName,
  homeOf,
  mentionsOf,
  occurrencesOf,
  optionOf,
  placeOf,
  returnsOf,
  storedValues,
  type Place,
} from "../values/index.js";
import { isStream } from "./streams.js";

/** No chain is followed further than this, which keeps a file of many streams linear. */
const MAX_STAGES = 48;

/** The name of a stage: of the variable or member that holds it, or of the function or class that makes it. */
export function stageName(stage: Node): string {
  return lastName(isInvocation(stage) ? stage.callee : stage);
}

/** The expressions that input passes through on its way to `source`: `source` first, and the sender last. */
export const upstreamOf = remembered((file, source: Node): readonly Node[] => {
  const stages = new Set<Node>();
  const pending = branchesOf(source).reverse();
  for (let stage = pending.pop(); stage && stages.size < MAX_STAGES; stage = pending.pop()) {
    if (stages.has(stage)) continue;
    stages.add(stage);
    const feeders = [...makersOf(file, stage).slice(0, MAX_STAGES), ...pipedInto(file, stage), ...fedTo(file, stage)];
    pending.push(...feeders.flatMap(branchesOf).reverse());
  }
  return [...stages];
}, []);

function makersOf(file: File, stage: Node): readonly Node[] {
  if (isInvocation(stage)) return inputsOf(file, stage);
  const variable = variableOf(file, stage);
  if (variable) return feedersOfVariable(file, variable);
  if (stage.type !== "MemberExpression") return [];
  const place = placeOf(file, stage);
  const isPartOfOwner = isInputMemberName(lastName(stage)) || stage.computed;
  return [...(place ? storedValues(file, place).slice(0, MAX_STAGES) : []), ...(isPartOfOwner ? [stage.object] : [])];
}

/** What a variable is assigned or taken out of and, for a parameter, what the file's own calls pass for it. */
export const valuesGivenTo = remembered((file, variable: Variable): readonly Node[] => {
  const taker = functionTaking(variable);
  const [name] = variable.identifiers;
  const passed = taker && name ? callSitesOf(file, taker).flatMap((call) => argumentFor(file, name, call) ?? []) : [];
  return [...variable.references.flatMap(({ writeExpr }) => writeExpr ?? []), ...passed].slice(0, MAX_STAGES);
}, []);

const feedersOfVariable = remembered((file, variable: Variable): readonly Node[] => {
  const taker = functionTaking(variable);
  const givers = taker ? [...mentionsOf(file, taker).flatMap(giversOf), ...streamsHookedBy(file, taker)] : [];
  return [...valuesGivenTo(file, variable), ...givers];
}, []);

/** What gives a callback its argument: the call that takes it or, in a pipeline, the stages before it. */
function giversOf(callback: Node): Node[] {
  const call = passedTo(callback)?.call;
  if (!call) return [];
  return lastName(call.callee) === "pipeline" ? stagesBefore(callback) : [call];
}

function inputsOf(file: File, call: Invocation): Node[] {
  const name = lastName(call.callee);
  const [first] = call.arguments;
  if (name === "pipeline") return call.arguments.filter((stage) => !isFunction(stage)).reverse();
  if (call.type === "CallExpression") {
    const callee = calleeOf(file, call);
    const receiver = receiverOf(call);
    if (callee) return callee.generator ? delegatesOf(file, callee) : returnsOf(file, callee);
    if (receiver && first && PIPE_METHODS.has(name)) return [first, receiver];
    if (receiver && INPUT_METHODS.has(name) && !isModuleFunction(file, call)) return [receiver];
  }
  if (!first) return [];
  const [holder = ""] = externalName(file, call.callee).split(".");
  const isWrapped = BINARY_TYPES.has(holder) || name === "createInterface" || isStream(file, first);
  const input = optionOf(file, first, "input") ?? (isWrapped ? first : undefined);
  return input ? [input] : [];
}

/** `consumers.text(stream)`, as opposed to `response.text()` or `process.stdin.on(…)`. */
function isModuleFunction(file: File, call: Call): boolean {
  return externalName(file, call.callee).startsWith("stream/consumers.");
}

/** The asynchronous iterables that a generator passes on. */
export function delegatesOf(file: File, generator: FunctionNode): Node[] {
  return [
    ...within(file, generator, "ForOfStatement").flatMap((loop) => (loop.await ? loop.right : [])),
    ...within(file, generator, "YieldExpression").flatMap(({ delegate, argument }) => (delegate && argument) || []),
  ];
}

/** The streams that `pipe` or `pipeline` connect to the input of `stage`, nearest first. */
export function pipedInto(file: File, stage: Node): readonly Node[] {
  const place = placeOf(file, stage) ?? (isInvocation(stage) ? homeOf(file, stage) : undefined);
  return [...stagesBefore(stage), ...(place ? pipedIntoPlace(file, place) : [])];
}

const pipedIntoPlace = remembered(
  (file, place: Place): readonly Node[] => occurrencesOf(file, place).flatMap(stagesBefore).slice(0, MAX_STAGES),
  [],
);

function stagesBefore(stage: Node): Node[] {
  const passed = passedTo(stage);
  if (passed?.call.type !== "CallExpression") return [];
  const { call, index } = passed;
  if (lastName(call.callee) === "pipeline") return call.arguments.slice(0, index).reverse();
  const receiver = receiverOf(call);
  return receiver && index === 0 && PIPE_METHODS.has(lastName(call.callee)) ? [receiver] : [];
}

/** What the file itself writes to a stream that it has made. */
function fedTo(file: File, stage: Node): readonly Node[] {
  return isInvocation(stage) && isTransformer(stage) ? writtenTo(file, homeOf(file, stage)) : [];
}

const writtenTo = remembered((file, stream: Place): readonly Node[] => {
  const calls = occurrencesOf(file, stream).flatMap((use) => methodCallOn(use) ?? []);
  const writes = calls.filter(({ callee }) => lastName(callee) === "write" || lastName(callee) === "end");
  return writes.flatMap(({ arguments: [chunk] }) => chunk ?? []).slice(0, MAX_STAGES);
}, []);

function isTransformer(stage: Invocation): boolean {
  const name = stageName(stage);
  return isDecompressorName(name) || isEncoderName(name) || name === "PassThrough";
}

const instancesByClass = perFile((file) =>
  groupBy(nodesOf(file, "NewExpression"), ({ callee }) => placeOf(file, callee)),
);

/** Whether a stream calls `method` with each chunk that is written to it. */
export function isStreamHook(file: File, method: FunctionNode): boolean {
  return STREAM_HOOKS.has(homeOf(file, method).key) || streamTakingOption(method) !== undefined;
}

function streamTakingOption({ parent }: FunctionNode): Node | undefined {
  if (parent.type !== "Property" || !STREAM_HOOK_OPTIONS.has(lastName(parent.key))) return undefined;
  const maker = passedTo(parent.parent)?.call;
  return maker && FED_STREAMS.has(lastName(maker.callee)) ? maker : undefined;
}

/** What is piped into the streams whose hook `method` is. */
function streamsHookedBy(file: File, method: FunctionNode): Node[] {
  if (!isStreamHook(file, method)) return [];
  const inPlace = streamTakingOption(method);
  const streams = inPlace ? [inPlace] : (instancesByClass(file).get(homeOf(file, method).root) ?? []);
  return streams.flatMap((stream) => pipedInto(file, stream));
}
