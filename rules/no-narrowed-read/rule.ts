import { UNIT_READERS } from "../../src/analysis/platform/index.js";
import { callsNamed, labelOf, lineOf, type File, type Node } from "../../src/analysis/syntax/index.js";
import { createRule, reportFindings, type Finding } from "../../src/create-rule.js";
import { nameList, optionsSchema } from "../../src/options.js";
import { shortReadsOf } from "./counts.js";
import { faultOf } from "./end-marks.js";
import { untestedUseOf } from "./nulls.js";
import { trailOf } from "./trail.js";

interface Options {
  readers: string[];
}

const messages = {
  neverEnds:
    "`{{narrowing}}` turns the end mark -1 into data, so the test on line {{line}} never sees the end. Test the value of `{{read}}` first, then narrow it.",
  endsEarly:
    "`{{narrowing}}` turns data with all bits set, such as a 0xFF byte, into -1, so the test on line {{line}} takes it for the end. Test the value of `{{read}}` first, then narrow it.",
  endKeptAsData:
    "`{{narrowing}}` is used before line {{line}} tests for the end, so the end mark is kept as data. Test the value of `{{read}}` first.",
  typeHidesEnd:
    "The type in `{{narrowing}}` hides the end mark -1, which the value can still be. Test the value of `{{read}}` first, then assert the type.",
  nullConverted:
    '`{{read}}` gives null when nothing is left, and `{{narrowing}}` then throws or gives the text "null". Test for null first, then convert.',
  nullUsed:
    "`{{read}}` gives null when nothing is left, as it does at the end of every stream, and `{{use}}` takes that for a chunk. Test for null first.",
  countIgnored:
    "`{{read}}` may fill only a part of `{{buffer}}`, and line {{line}} takes all of it for data. Use only as many bytes as the read says it gave.",
};

type ReadFinding = Finding<keyof typeof messages>;

export default createRule<keyof typeof messages, Options>({
  name: "no-narrowed-read",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow narrowing the result of a read before testing it for the end",
      preset: "recommended",
    },
    messages,
    schema: [
      optionsSchema({ readers: nameList("Further functions and methods that return -1 at the end of their input.") }),
    ],
    defaultOptions: [{ readers: [] }],
  },
  create: (context, options) =>
    reportFindings(context, (file) => [...endMarksLost(file, options), ...countsIgnored(file)]),
});

function endMarksLost(file: File, { readers }: Options): Iterable<ReadFinding> {
  // Several reads may reach one narrowing.
  const findings = new Map<Node, ReadFinding>();
  for (const read of callsNamed(file, [...UNIT_READERS, ...readers])) {
    const trail = trailOf(file, read);
    for (const narrowing of new Set(trail.flatMap((sighting) => sighting.narrowing ?? []))) {
      const { node } = narrowing;
      const fault = !findings.has(node) && faultOf(file, read, narrowing, trail);
      if (!fault) continue;
      const data = { read: labelOf(file, read), narrowing: labelOf(file, node), line: lineOf(fault.test) };
      findings.set(node, { node, messageId: fault.effect, data });
    }
    const use = untestedUseOf(file, read, trail);
    if (use)
      findings.set(use, {
        node: use,
        messageId: "nullUsed",
        data: { read: labelOf(file, read), use: labelOf(file, use) },
      });
  }
  return findings.values();
}

function countsIgnored(file: File): ReadFinding[] {
  return shortReadsOf(file).map(({ read, buffer, use }) => ({
    node: read,
    messageId: "countIgnored",
    data: { read: labelOf(file, read.callee), buffer: labelOf(file, buffer), line: lineOf(use) },
  }));
}
