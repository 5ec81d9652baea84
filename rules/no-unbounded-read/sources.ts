import { CHILD_PROCESS_STARTERS, FILE_OPENERS, nameWith, setOf } from "../../src/analysis/platform/index.js";
import { isStream } from "../../src/analysis/streams/index.js";
import {
  bodyAround,
  callsNamed,
  comparisonOf,
  comparisonsWithin,
  contains,
  guardsOf,
  isClass,
  isFunction,
  lastName,
  perFile,
  precedes,
  unwrap,
  within,
  type File,
  type Node,
  type NodeOf,
} from "../../src/analysis/syntax/index.js";
import {
  calleeOf,
  childOf,
  classAt,
  constantOf,
  declaredTypeOf,
  externalName,
  ingredientsOf,
  isAlways,
  isOfType,
  isSamePlace,
  occurrencesWithin,
  optionOf,
  placeOf,
  readsIn,
  regionsRunBy,
  typeOf,
  writesWithin,
} from "../../src/analysis/values/index.js";
import type { Pump } from "./pumps.js";

export type SourceKind = "files" | "stdin" | "child-processes";

const isLimiterName = nameWith("limit\\w*|cap|capped|bounded|take|max|truncat\\w*|meter");

/** The expressions that a pump's input flows through. */
function upstreamOf(file: File, { source }: Pump): Node[] {
  const ingredients = ingredientsOf(file, source, file.source.ast);
  const piped = callsNamed(file, ["pipe", "pipeline"]).filter((call) =>
    call.arguments.slice(lastName(call.callee) === "pipe" ? 0 : 1).some((stage) => isSamePlace(file, stage, source)),
  );
  return [...ingredients, ...piped];
}

function callsUpstream(file: File, pump: Pump): NodeOf<"CallExpression" | "NewExpression">[] {
  return upstreamOf(file, pump).flatMap((node) =>
    within(file, node, "CallExpression", "NewExpression").filter((call) => bodyAround(call) === bodyAround(node)),
  );
}

export function kindOfSource(file: File, pump: Pump): SourceKind | undefined {
  const reads = upstreamOf(file, pump).flatMap((node) => readsIn(file, node));
  const names = reads.map(lastName);
  if (reads.some((read) => externalName(file, read) === "process.stdin")) return "stdin";
  if (names.some((name) => CHILD_PROCESS_STARTERS.has(name) || name === "stdout" || name === "stderr"))
    return "child-processes";
  return names.some((name) => FILE_OPENERS.has(name)) || isOfType(file, pump.source, setOf("ReadStream"))
    ? "files"
    : undefined;
}

export function isLineReader(file: File, pump: Pump): boolean {
  return callsUpstream(file, pump).some((call) => lastName(call.callee) === "createInterface");
}

/** Whether the input's size is settled before the pump sees it. */
export function isBoundedUpstream(file: File, pump: Pump): boolean {
  const calls = callsUpstream(file, pump);
  // What a decompressor gives has no relation to the size of what it is given.
  const inflater = calls.find((call) => /^create(?:Gunzip|Inflate|Unzip|\w+Decompress)/.test(lastName(call.callee)));
  const isCapped = calls.some((call) => isLimiting(file, call) && (!inflater || call.range[1] >= inflater.range[1]));
  if (isCapped || isLimiterName(lastName(pump.source))) return true;
  return (
    !inflater &&
    (calls.some((call) => isOfKnownSize(file, call)) || isFileSizeChecked(file, pump) || isOwnSizeChecked(file, pump))
  );
}

function isLimiting(file: File, call: NodeOf<"CallExpression" | "NewExpression">): boolean {
  if (isLimiterName(lastName(call.callee)) || call.arguments.some((stage) => isLimiterName(lastName(stage))))
    return true;
  // A stream of this file's own making that compares a running total with something.
  const body = call.type === "CallExpression" ? calleeOf(file, call) : (classAt(placeOf(file, call.callee)) ?? call);
  return (
    body !== undefined &&
    comparisonsWithin(file, body).some(
      ({ left, right, operator }) =>
        /[<>]/.test(operator) &&
        [left, right].some((side) =>
          writesWithin(file, placeOf(file, side.type === "AssignmentExpression" ? side.left : side), body).some(
            ({ value }) => !value,
          ),
        ),
    )
  );
}

function isOfKnownSize(file: File, call: NodeOf<"CallExpression" | "NewExpression">): boolean {
  const [first] = call.arguments;
  if (lastName(call.callee) === "createReadStream")
    return call.arguments.some((options) => optionOf(file, options, "end"));
  const isFromMemory =
    /Readable(?:Stream)?\.from$/.test(externalName(file, call.callee)) &&
    first !== undefined &&
    !isStream(file, first) &&
    !typeOf(file, first).some(({ name }) => name.startsWith("Async"));
  const callee = unwrap(call.callee);
  return isFromMemory || isEncoderName(lastName(callee) || lastName("object" in callee ? callee.object : callee));
}

/** Streams that give about as much as the program puts in. */
const isEncoderName = nameWith("gzip|deflate|hash|hmac|cipher(?:iv)?|compress(?:ion|or)?|encode");

/** An archive's entry, or a blob, whose `size` is compared with a maximum before it is read. */
function isOwnSizeChecked(file: File, { region, source }: Pump): boolean {
  const owner = placeOf(file, source);
  const size = owner && childOf(owner, "size");
  return guardsOf(region).some(({ test }) =>
    occurrencesWithin(file, size, test).some((use) => {
      const comparison = comparisonOf(use);
      return comparison && /[<>]/.test(comparison.operator) && constantOf(file, comparison.other) !== 0;
    }),
  );
}

const fileSizeTests = perFile((file) =>
  comparisonsWithin(file, file.source.ast).filter(
    ({ left, right, operator }) =>
      /[<>]/.test(operator) &&
      [left, right].some((side) => {
        const access = unwrap(side);
        if (
          access.type === "MemberExpression" &&
          isAlways(declaredTypeOf(file, access.object), ({ name }) => name === "Stats")
        )
          return true;
        const ingredients = ingredientsOf(file, side, bodyAround(side));
        return ingredients.some((one) =>
          within(file, one, "CallExpression").some((call) => /^[lf]?stat(?:Sync)?$/.test(lastName(call.callee))),
        );
      }),
  ),
);

function isFileSizeChecked(file: File, { region }: Pump): boolean {
  if (callsNamed(file, setOf("stat statSync lstat lstatSync fstat fstatSync")).length === 0) return false;
  let scope = region;
  for (let at = region.parent; at; at = at.parent) if (isFunction(at) || isClass(at)) scope = at;
  const scopes = scope === region ? [file.source.ast] : regionsRunBy(file, scope);
  return fileSizeTests(file).some(
    (test) =>
      scopes.some((one) => contains(one, test)) && (precedes(test, region) || bodyAround(test) !== bodyAround(region)),
  );
}
