import { directionOf } from "../collections/index.js";
import {
  BUFFERING_STARTERS,
  IN_MEMORY_SOURCES,
  isDigestName,
  isEncoderName,
  isLimiterName,
  STRANGERS,
  STREAM_MAKERS,
} from "../platform/index.js";
import {
  comparisonsWithin,
  isInvocation,
  isOrdering,
  lastName,
  remembered,
  unwrap,
  type File,
  type Invocation,
  type Node,
} from "../syntax/index.js";
import { calleeOf, classAt, externalName, optionOf, placeOf, readsIn, typeOf, writesWithin } from "../values/index.js";
import { isMeasuredBefore } from "./measured.js";
import { isDecompressor, senderOf } from "./senders.js";
import { isStream } from "./streams.js";
import { pipedInto, stageName, upstreamOf } from "./upstream.js";

/** Whether the size of what `source` gives is settled before `reader` sees it. */
export function isBoundedUpstream(file: File, source: Node, reader: Node): boolean {
  const stages = upstreamOf(file, source);
  // What a decompressor gives has no relation to the size of what it is given.
  const decisive = stages.find(
    (stage) => isLimiting(file, stage) || isDecompressor(stage) || isOfKnownSize(file, stage),
  );
  if (decisive) return isLimiting(file, decisive) || !isDecompressor(decisive);
  return (
    (encodesOwnData(file, stages) && !STRANGERS.has(senderOf(file, source))) || isMeasuredBefore(file, source, reader)
  );
}

function isLimiting(file: File, stage: Node): boolean {
  if (isLimiterName(stageName(stage))) return true;
  if (!isInvocation(stage)) return false;
  const body =
    stage.type === "CallExpression" ? calleeOf(file, stage) : (classAt(placeOf(file, stage.callee)) ?? stage);
  return body !== undefined && comparesRunningTotal(file, body);
}

/** Whether the code of a stream counts something, and compares that count with a bound. */
const comparesRunningTotal = remembered((file, body: Node): boolean => {
  const isCounter = (read: Node): boolean => {
    const place = placeOf(file, read);
    return (
      place !== undefined && writesWithin(file, place, body).some((write) => directionOf(file, write, place) !== 0)
    );
  };
  return comparisonsWithin(file, body).some(
    (test) => isOrdering(test) && test.parent.type !== "ForStatement" && readsIn(file, test).some(isCounter),
  );
}, false);

function isOfKnownSize(file: File, stage: Node): boolean {
  if (!isInvocation(stage)) return false;
  const name = stageName(stage);
  const external = externalName(file, stage.callee);
  const options = (key: string): Node[] => stage.arguments.flatMap((argument) => optionOf(file, argument, key) ?? []);
  const isFinite = (bound: Node): boolean => lastName(bound) !== "Infinity";
  if (name === "createReadStream") return options("end").some(isFinite);
  if (BUFFERING_STARTERS.has(external)) return options("maxBuffer").every(isFinite);
  return IN_MEMORY_SOURCES.has(external) || isDigestName(name) || streamsFromMemory(file, stage);
}

function streamsFromMemory(file: File, { callee, arguments: [first] }: Invocation): boolean {
  if (!first || !STREAM_MAKERS.has(externalName(file, callee))) return false;
  return !isStream(file, first) && !typeOf(file, first).some(({ name }) => name.startsWith("Async"));
}

/** An encoder gives about as much as it gets, which is the program's own data unless a stream leads to it. */
function encodesOwnData(file: File, stages: readonly Node[]): boolean {
  const encoder = stages.filter(isInvocation).find(({ callee }) => {
    const maker = unwrap(callee);
    // `compressors[kind]()` has no name but its table's.
    return isEncoderName(lastName(maker) || lastName(maker.type === "MemberExpression" ? maker.object : maker));
  });
  if (!encoder || encoder.arguments.some((argument) => isStream(file, argument))) return false;
  return stages.every((stage) => pipedInto(file, stage).length === 0);
}
