import { labelOf, type File, type Node } from "../../src/analysis/syntax/index.js";
import { createRule, reportFindings, type Finding } from "../../src/create-rule.js";
import { nameList, optionsSchema } from "../../src/options.js";
import { keepsOf } from "./keeping.js";
import { isLimited } from "./limits.js";
import { boundPushes, pumpsOf, type Pump } from "./pumps.js";
import { isBoundedUpstream, isLineReader, kindOfSource, type SourceKind } from "./sources.js";

interface Options {
  readers: string[];
  trustedSources: SourceKind[];
  requireLineLimit: boolean;
}

const messages = {
  unboundedRead:
    "`{{store}}` keeps what `{{source}}` gives with no limit, so a large input exhausts the heap. Count what you keep, and stop reading past a maximum.",
  unboundedLine:
    "`{{source}}` buffers a line of any length, so input with no line break exhausts the heap. Put a limiting stream before it, or split the lines yourself with a maximum length.",
};

export default createRule<keyof typeof messages, Options>({
  name: "no-unbounded-read",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow keeping input of unknown size with no limit",
      preset: "recommended",
      longRunMemory: true,
      presetOptions: { strict: { requireLineLimit: true } },
    },
    messages,
    schema: [
      optionsSchema({
        readers: nameList("Further functions and methods that read one piece of input."),
        trustedSources: {
          type: "array",
          description: "Kinds of input whose size is trusted.",
          items: { type: "string", enum: ["files", "stdin", "child-processes"] },
          uniqueItems: true,
        },
        requireLineLimit: {
          type: "boolean",
          description: "Also report a line reader with no cap on the length of one line.",
        },
      }),
    ],
    defaultOptions: [{ readers: [], trustedSources: [], requireLineLimit: false }],
  },
  create: (context, options) => reportFindings(context, (file) => check(file, options)),
});

function* check(
  file: File,
  { readers, trustedSources, requireLineLimit }: Options,
): Iterable<Finding<keyof typeof messages>> {
  const reported = new Set<Node>();
  const isTrusted = (pump: Pump): boolean =>
    isBoundedUpstream(file, pump) || trustedSources.some((kind) => kind === kindOfSource(file, pump));
  for (const { pump, store } of boundPushes(file)) {
    if (!isTrusted(pump))
      yield {
        node: pump.region,
        messageId: "unboundedRead",
        data: { source: labelOf(file, pump.source), store: labelOf(file, store) },
      };
  }
  for (const pump of pumpsOf(file, readers)) {
    const keep = keepsOf(file, pump).find((one) => !isLimited(file, pump, one));
    const node = keep?.node ?? (requireLineLimit && isLineReader(file, pump) ? pump.source : undefined);
    if (!node || reported.has(node) || isTrusted(pump)) continue;
    reported.add(node);
    const data = { source: labelOf(file, pump.source), store: keep && labelOf(file, keep.store) };
    yield { node, messageId: keep ? "unboundedRead" : "unboundedLine", data };
  }
}
