import { labelOf, lineOf, mentions, textOf, type File, type Node } from "../../src/analysis/syntax/index.js";
import { createRule, reportFindings, type Finding } from "../../src/create-rule.js";
import { replacement } from "../../src/edits.js";
import { optionsSchema } from "../../src/options.js";
import { arrayRemovals, shortensArray } from "./arrays.js";
import { shortCountdowns } from "./countdown.js";
import { unsafeDispatches } from "./dispatch.js";
import { liveListRemovals, shortensLiveList } from "./live-lists.js";
import { movesOnAfter, removesOnlyMatch } from "./next-round.js";
import { walksAround } from "./walks.js";

const messages = {
  skipsElements:
    "`{{removal}}` shortens `{{list}}` while the loop goes up through it, so elements are skipped. Count down, walk a copy, or use `filter`.",
  skipsListener:
    "This calls listeners out of `{{list}}`, which line {{line}} splices: when one removes itself, the next is skipped. Walk a copy.",
  leavesFirst:
    "This countdown stops before `{{index}}` is 0, so the first element is never removed. Go on while `{{index}} >= 0`.",
  includeZero: "Write `{{text}}`.",
};

/** Without it, listeners are mostly removed between dispatches. */
const ONCE = /\bonce\w*\s*[(<=:]/;

interface Options {
  ignoreMinor: boolean;
}

export default createRule<keyof typeof messages, Options>({
  name: "no-incomplete-drain",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow removal loops that leave elements behind",
      preset: "recommended",
      presetOptions: { recommended: { ignoreMinor: true } },
    },
    messages,
    hasSuggestions: true,
    schema: [
      optionsSchema({
        ignoreMinor: {
          type: "boolean",
          description:
            "Allow a dispatch over a list that is spliced, unless the file has a `once` that would do so meanwhile.",
        },
      }),
    ],
    defaultOptions: [{ ignoreMinor: false }],
  },
  create: (context, options) => reportFindings(context, (file) => check(file, options)),
});

function* check(file: File, { ignoreMinor }: Options): Iterable<Finding<keyof typeof messages>> {
  const reported = new Set<Node>();
  for (const call of new Set([...arrayRemovals(file), ...liveListRemovals(file)])) {
    const walk = walksAround(file, call).find(
      (one) => (shortensArray(file, one, call) || shortensLiveList(file, one, call)) && movesOnAfter(file, one, call),
    );
    if (!walk || removesOnlyMatch(file, walk, call)) continue;
    reported.add(walk.node);
    const data = { removal: labelOf(file, call), list: labelOf(file, walk.list) };
    yield { node: call, messageId: "skipsElements", data };
  }
  const dispatches = ignoreMinor && !mentions(file, ONCE) ? [] : unsafeDispatches(file);
  for (const { walk, call, splice } of dispatches) {
    if (reported.has(walk.node)) continue;
    const data = { list: labelOf(file, walk.list), line: lineOf(splice) };
    yield { loc: { start: walk.node.loc.start, end: call.loc.end }, messageId: "skipsListener", data };
  }
  for (const { test, index, subject } of shortCountdowns(file)) {
    const suggest = replacement(file, test, `${textOf(file, subject)} >= 0`, "includeZero");
    yield { node: test, messageId: "leavesFirst", data: { index: textOf(file, index) }, suggest };
  }
}
