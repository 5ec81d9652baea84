import { isRecordName, type Sender } from "../../src/analysis/platform/index.js";
import {
  isBoundedUpstream,
  pumpsOf,
  senderOf,
  splitsLines,
  takesLines,
  type Pump,
} from "../../src/analysis/streams/index.js";
import { labelOf, lastName, lineOf, type File, type Node } from "../../src/analysis/syntax/index.js";
import { createRule, reportFindings, type Finding } from "../../src/create-rule.js";
import { nameList, optionsSchema } from "../../src/options.js";
import { consumptionsOf, decompressionsOf, lateTestsOf } from "./at-once.js";
import { boundPushesOf, keepsOf } from "./keeping.js";
import { isLimited } from "./limits.js";

interface Options {
  readers: string[];
  trustedSources: Sender[];
  reportKeptLines: boolean;
  requireLineLimit: boolean;
}

/** The senders that are no strangers. */
const TRUSTABLE: Sender[] = ["files", "stdin", "child-processes", "replies", "records", "unknown"];

const messages = {
  unboundedRead:
    "`{{store}}` keeps the input from `{{source}}` with no limit, so a large input exhausts the heap. Count what you keep, and stop reading past a maximum.",
  unboundedLine:
    "`{{source}}` buffers a line of any length, so input with no line break exhausts the heap. Put a limiting stream before it, or split the lines yourself with a maximum length.",
  readAtOnce:
    "This reads all of `{{source}}` into memory, so its sender can exhaust the heap. Put a limiting stream before it, or read it in a loop that stops past a maximum.",
  unboundedDecompression:
    "`{{source}}` can unpack to a thousand times its size or more, and exhaust the heap. Pass `maxOutputLength`.",
  testedTooLate:
    "All of `{{source}}` is in memory before line {{line}} tests its size, so a large body still exhausts the heap. Read its stream in a loop that stops past the maximum.",
};

type ReadFinding = Finding<keyof typeof messages>;

export default createRule<keyof typeof messages, Options>({
  name: "no-unbounded-read",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow keeping input of unknown size with no limit",
      preset: "recommended",
      longRunMemory: true,
      presetOptions: {
        recommended: { trustedSources: TRUSTABLE, reportKeptLines: true },
        strict: { requireLineLimit: true },
      },
    },
    messages,
    schema: [
      optionsSchema({
        readers: nameList("Further functions and methods that read one piece of input."),
        trustedSources: {
          type: "array",
          description: "Kinds of input whose size is trusted.",
          items: { type: "string", enum: TRUSTABLE },
          uniqueItems: true,
        },
        reportKeptLines: {
          type: "boolean",
          description: "Report a loop over lines that keeps them, even from a trusted source.",
        },
        requireLineLimit: {
          type: "boolean",
          description: "Also report a line reader with no cap on the length of one line.",
        },
      }),
    ],
    defaultOptions: [{ readers: [], trustedSources: [], reportKeptLines: false, requireLineLimit: false }],
  },
  create: (context, options) =>
    reportFindings(context, (file) => [...pieceByPiece(file, options), ...allAtOnce(file, options)]),
});

function pieceByPiece(file: File, options: Options): Iterable<ReadFinding> {
  // Two pumps may reach one statement: a listener, and the parser that it feeds.
  const findings = new Map<Node, ReadFinding>();
  const report = (pump: Pump, node: Node, store?: Node): void => {
    const isAlwaysReported = store !== undefined && options.reportKeptLines && takesLines(file, pump);
    if (findings.has(node) || (!isAlwaysReported && isTrusted(file, pump, options))) return;
    if (isBoundedUpstream(file, pump.source, pump.region)) return;
    const data = { source: labelOf(file, pump.source), store: store && labelOf(file, store) };
    findings.set(node, { node, messageId: store ? "unboundedRead" : "unboundedLine", data });
  };
  for (const { pump, store } of boundPushesOf(file)) report(pump, pump.region, store);
  const judged = new Set<Node>();
  for (const pump of pumpsOf(file, options.readers)) {
    const keeps = keepsOf(file, pump).filter(({ node }) => pump.kind !== "parser" || !judged.has(node));
    const keep = keeps.find((one) => !isLimited(file, pump, one));
    if (keep) report(pump, keep.node, keep.store);
    else if (options.requireLineLimit && pump.kind !== "parser" && splitsLines(file, pump.source))
      report(pump, pump.source);
    // A helper is not judged again, as a parser, without the limit that its caller sets.
    for (const { node } of keeps) judged.add(node);
  }
  return findings.values();
}

function isTrusted(file: File, { source, inputs }: Pump, { trustedSources }: Options): boolean {
  if (trustedSources.length === 0) return false;
  const sender = senderOf(file, source);
  const isRecords = sender === "unknown" && inputs.some((input) => isRecordName(lastName(input)));
  return trustedSources.includes(isRecords ? "records" : sender);
}

function* allAtOnce(file: File, { trustedSources }: Options): Iterable<ReadFinding> {
  for (const { node, source } of consumptionsOf(file)) {
    if (isBoundedUpstream(file, source, node)) continue;
    yield { node, messageId: "readAtOnce", data: { source: labelOf(file, source) } };
  }
  for (const { node, source, sender } of decompressionsOf(file)) {
    if (trustedSources.includes(sender)) continue;
    yield { node, messageId: "unboundedDecompression", data: { source: labelOf(file, source) } };
  }
  for (const { node, source, sender, test } of lateTestsOf(file)) {
    if (trustedSources.includes(sender) || isBoundedUpstream(file, source, node)) continue;
    yield { node, messageId: "testedTooLate", data: { source: labelOf(file, source), line: lineOf(test) } };
  }
}
